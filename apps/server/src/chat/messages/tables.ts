import type { Message } from '@rookery/protocol';
import type { Generated } from 'kysely';
import type { PartColumns } from './columns.ts';

declare module '../../platform/database/tables.ts' {
  interface Tables {
    messages: TenantRow &
      Omit<PartColumns, 'system'> & {
        id: number;
        groupId: number;
        userId: number;
        createdAt: Date;
        clientId: string | null;
        system: Generated<boolean>;
        content: string | null;
        /** What search looks through: folded words, with a space before and after each. */
        words: string | null;
      };
  }
}

declare module '../../platform/changes/log-table.ts' {
  interface TenantFlags {
    /**
     * Until this time a queued job will pick up new messages, so a plain send need not queue
     * another.
     */
    pushCoveredUntil: number;
  }
}

declare module '../../platform/changes/write-tx.ts' {
  interface DomainEvents {
    /**
     * This is the send path: a listener may queue a job, and should await no query. It is not
     * announced for plain messages (see `sendPlain`) while `pushCoveredUntil` lies ahead.
     */
    messagesPosted: { messages: Message[] };
    messageEdited: { message: Message; before: Message };
  }
}

declare module '../../platform/database/calls.ts' {
  interface Procedures {
    store_messages(messages: (Message & { words: string | null })[]): null;
    /** The messages that these senders have sent under these client ids. */
    messages_sent(attempts: Pick<Message, 'userId' | 'clientId'>[]): Message[];
  }
}
