import type { Generated } from 'kysely';

declare module '../../platform/database/tables.ts' {
  interface Tables {
    /** A row counts only while the child is a minor, so read it through `guardians.ts`. */
    guardianships: TenantRow & {
      childId: number;
      guardianId: number;
      createdAt: Generated<Date>;
      /** When this guardian asked for the child's data to be erased. */
      erasureAskedAt: Date | null;
    };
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
    childrenCreated: { childIds: number[] };
    /** The child has an address now. */
    signInGiven: { childId: number };
    /** The child is an adult now, and these links have just been removed. */
    cameOfAge: { childId: number; guardianIds: number[] };
    /** The links have changed already. `actorId` is null after an erasure or a coming of age. */
    guardiansChanged: { added: Guardianship[]; removed: Guardianship[]; actorId: number | null };
  }
}
