import type { Generated } from 'kysely';

declare module '../platform/database/tables.ts' {
  interface Tables {
    bots: TenantRow & { userId: number };
    apiTokens: TenantRow & {
      sessionId: number;
      hash: string;
      label: string;
      /** Null where an older release made the token. Read it through `issuerOf`. */
      issuerId: number | null;
      lastUsedAt: Date | null;
    };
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
