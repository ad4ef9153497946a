import type { ConversationType, OwnQuotas, Plan } from '@rookery/protocol';
import type { Generated } from 'kysely';

declare module '../platform/database/tables.ts' {
  interface Tables {
    workspaces: TenantRow & {
      name: string;
      plan: Plan;
      groupTypes: Generated<ConversationType[]>;
      timeZone: Generated<string>;
      severalSessions: Generated<boolean>;
      oneList: Generated<boolean>;
      needsSetUp: Generated<boolean>;
      safeguarding: Generated<boolean>;
      /** Repeats the directory's status, for checks that cannot trust a cache. */
      suspended: Generated<boolean>;
      logoId: number | null;
      colour: string | null;
      iconColour: string | null;
      retentionDays: number | null;
      /** When to look for messages that are past their retention. Null while all are kept. */
      expiryDue: Date | null;
      /** What the operator has set for this tenant in place of its plan's quotas. */
      quotas: Json<OwnQuotas>;
    };
    /** The mails of the last day on which any went. `day` counts from 1970, in UTC. */
    mailCounts: TenantRow & { day: number; sent: number };
  }
}

declare module '../platform/changes/write-tx.ts' {
  interface DomainEvents {
    /** `workspaces.plan` already reads `to`. Hide or show what follows from it, and delete nothing. */
    planChanged: { from: Plan; to: Plan };
  }
}
