import type { ReportOutcome } from '@rookery/protocol';
import type { Generated } from 'kysely';

declare module '../../platform/database/tables.ts' {
  interface Tables {
    reports: TenantRow & {
      id: number;
      reporterId: number;
      accusedId: number;
      /** The copy of the message, which may have expired since. Null for a report of a person. */
      copyId: number | null;
      reason: string;
      createdAt: Generated<Date>;
      /** This and the rest are null while the report is open. */
      outcome: ReportOutcome | null;
      officerId: number | null;
      explanation: string | null;
      closedAt: Date | null;
    };
  }
}
