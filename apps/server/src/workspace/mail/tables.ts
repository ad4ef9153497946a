export {};

declare module '../../platform/database/tables.ts' {
  interface Tables {
    /** Where an admin last signed in, such as `https://chat.example.org`. */
    adminOrigins: TenantRow & { origin: string };
  }
}
