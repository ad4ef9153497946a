import type { Phrase } from '@rookery/protocol';
import type { Generated } from 'kysely';

declare module '../../platform/database/tables.ts' {
  interface Tables {
    auditEntries: TenantRow & {
      id: number;
      /** Null for the operator. */
      actorId: number | null;
      action: string;
      /** Null where an older release wrote the row. */
      phrase: Json<Phrase | null>;
      /** The phrase in English, for the release before. */
      deed: string;
      createdAt: Generated<Date>;
    };
  }
}
