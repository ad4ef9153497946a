import type { EventCard, LinkPreview, Message, Poll, Reaction, Upload } from '@rookery/protocol';
import type { Generated } from 'kysely';

declare module '../platform/database/tables.ts' {
  interface Tables {
    messages: TenantRow & {
      id: number;
      groupId: number;
      userId: number;
      createdAt: Date;
      clientId: string | null;
      system: Generated<boolean>;
      content: string | null;
      /** What search looks through: folded words, with a space before and after each. */
      words: string | null;
      replyToId: number | null;
      mentionIds: number[] | null;
      mentionsEveryone: true | null;
      editedAt: Date | null;
      pinnedAt: Date | null;
      attachments: Json<Upload[] | null>;
      reactions: Json<Reaction[] | null>;
      poll: Json<Poll | null>;
      preview: Json<LinkPreview | null>;
      card: Json<EventCard | null>;
    };
  }
}

declare module '../platform/changes/write-tx.ts' {
  interface Happenings {
    /** This is the send path: a listener may queue a job, and should await no query. */
    messagesPosted: { messages: Message[] };
    messageEdited: { message: Message; before: Message };
  }
}

declare module '../platform/database/calls.ts' {
  interface Procedures {
    store_messages(messages: (Message & { words: string | null })[]): null;
    /** The messages that these senders have sent under these client ids. */
    messages_sent(attempts: Pick<Message, 'userId' | 'clientId'>[]): Message[];
  }
}
