import type { Generated } from 'kysely';

export type Device = 'mobile' | 'desktop' | 'program';

declare module '../platform/database/tables.ts' {
  interface Tables {
    sessions: TenantRow & {
      id: number;
      userId: number;
      device: Device;
      userAgent: Generated<string>;
      createdAt: Generated<Date>;
      lastSeenAt: Generated<Date>;
    };
    displacedSessions: TenantRow & { userId: number; device: Device; sessionId: number };
  }
}
