export {};

declare module '../../platform/database/tables.ts' {
  interface Tables {
    bots: TenantRow & { userId: number };
    apiTokens: TenantRow & {
      sessionId: number;
      hash: string;
      label: string;
      /** This is null where an older release made the token. Read it through `issuerOf`. */
      issuerId: number | null;
      lastUsedAt: Date | null;
    };
  }
}
