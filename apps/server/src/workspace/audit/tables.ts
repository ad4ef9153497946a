import type { Generated } from 'kysely';

declare module '../../platform/database/tables.ts' {
  interface Tables {
    auditEntries: TenantRow & {
      id: number;
      /** Null for the operator. */
      actorId: number | null;
      action: string;
      deed: string;
      createdAt: Generated<Date>;
    };
  }
}
