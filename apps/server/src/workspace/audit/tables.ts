import type { Phrase } from '@rookery/protocol';
import type { Generated } from 'kysely';

declare module '../../platform/database/tables.ts' {
  interface Tables {
    auditEntries: TenantRow & {
      id: number;
      /** This is null when the operator acted. */
      actorId: number | null;
      action: string;
      /** This is null where an older release wrote the row. */
      phrase: Json<Phrase | null>;
      /** The phrase in English, for the release before. */
      deed: string;
      createdAt: Generated<Date>;
    };
  }
}
