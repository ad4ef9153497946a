import type { Generated } from 'kysely';

declare module '../../platform/database/tables.ts' {
  interface Tables {
    webhooks: TenantRow & {
      groupId: number;
      /** The bot that its messages are from. */
      userId: number;
      /** The person who made its address. It is null where an older release made it. */
      issuerId: number | null;
      hash: string;
      createdAt: Generated<Date>;
    };
  }
}
