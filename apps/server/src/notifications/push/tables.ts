import type { Generated } from 'kysely';
import type { Device } from './service.ts';

declare module '../../platform/database/tables.ts' {
  interface Tables {
    pushSubscriptions: TenantRow &
      Omit<Device, 'keys'> & {
        sessionId: number;
        userId: number;
        keys: Json<Device['keys']>;
        /** Messages up to this one are from before the device subscribed. */
        sinceId: number;
        showingId: number | null;
        showingUntil: Date | null;
        lastTriedAt: Date | null;
        lastFault: string | null;
        createdAt: Generated<Date>;
      };
    /** A row waits while `upToId > afterId`. Once sent, it stays until `dueAt` to pace the next. */
    pushOutbox: TenantRow & {
      sessionId: number;
      /** The conversation or the notice. */
      subjectId: number;
      kind: 'conversation' | 'notice';
      afterId: number;
      upToId: number;
      dueAt: Generated<Date>;
      failures: Generated<number>;
    };
    pushProgress: TenantRow & {
      /** Messages up to this one are in the outbox. */
      plannedId: Generated<number>;
    };
  }
}
