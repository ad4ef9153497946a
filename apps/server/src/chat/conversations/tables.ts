import type { ConversationType } from '@rookery/protocol';
import type { Generated } from 'kysely';

declare module '../../platform/database/tables.ts' {
  interface Tables {
    groups: TenantRow & {
      id: number;
      type: ConversationType;
      name: string;
      description: Generated<string>;
      ownerId: number | null;
      /** The two ids of a direct conversation, the lower first. */
      directPair: string | null;
      /** A copy of its team's coaches, which `teams` keeps in step. */
      coachIds: number[] | null;
      /** Whether newcomers to a team's conversation see what was said before they came. */
      sharesHistory: Generated<boolean>;
      readOnly: Generated<boolean>;
      isDefault: Generated<boolean>;
      /** Hidden while its type is switched off. Deleted until a job clears it out, or as a draft. */
      state: Generated<'shown' | 'hidden' | 'deleted'>;
      /** The seq at which everyone joined a channel. Its members' rows were written earlier. */
      openedSeq: number | null;
      /** The two adults whom safeguarding found here last. It checks them before it relies on them. */
      adultIds: number[] | null;
      /** Set once the members have been told that the welfare officers can read originals. */
      keepsOriginals: Generated<boolean>;
      createdAt: Generated<Date>;
    };
    /** Channels have these rows too, so that one rule decides who sees what. */
    groupMembers: TenantRow & {
      groupId: number;
      userId: number;
      joinedSeq: number;
      /** The oldest message id that this member may see. */
      visibleFrom: number;
      lastReadId: number;
      favourite: Generated<boolean>;
      markedUnreadId: number | null;
    };
  }
}

declare module '../../platform/changes/write-tx.ts' {
  interface DomainEvents {
    /**
     * The actor would be alone in a conversation with one of these people. A listener throws to
     * refuse that.
     */
    pairProposed: { actorId: number; otherIds: number[] };
  }
}
