import type { Generated } from 'kysely';

declare module '../platform/database/tables.ts' {
  interface Tables {
    bots: TenantRow & { userId: number };
    apiTokens: TenantRow & {
      sessionId: number;
      hash: string;
      label: string;
      lastUsedAt: Date | null;
    };
    webhooks: TenantRow & {
      groupId: number;
      /** The bot that its messages are from. */
      userId: number;
      hash: string;
      createdAt: Generated<Date>;
    };
  }
}
