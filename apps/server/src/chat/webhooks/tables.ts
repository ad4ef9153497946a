import type { Generated } from 'kysely';

declare module '../../platform/database/tables.ts' {
  interface Tables {
    webhooks: TenantRow & {
      groupId: number;
      /** The bot that its messages are from. */
      userId: number;
      /** Who was shown its address. Null where an older release made that. */
      issuerId: number | null;
      hash: string;
      createdAt: Generated<Date>;
    };
  }
}
