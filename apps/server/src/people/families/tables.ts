import type { Generated } from 'kysely';

declare module '../../platform/database/tables.ts' {
  interface Tables {
    /** A row counts only while the child is a minor, so read it through `guardians.ts`. */
    guardianships: TenantRow & { childId: number; guardianId: number; createdAt: Generated<Date> };
    /** Which guardian agreed that a child may sign in. */
    signInConsents: TenantRow & { childId: number; guardianId: number; givenAt: Generated<Date> };
  }
}

export interface Guardianship {
  childId: number;
  guardianId: number;
}

declare module '../../platform/changes/write-tx.ts' {
  interface DomainEvents {
    /**
     * Who acts for whom has changed already: links were made or removed, or they lapsed or revived
     * with the child's age. `actorId` is null where nobody chose it.
     */
    guardiansChanged: { added: Guardianship[]; removed: Guardianship[]; actorId: number | null };
  }
}
