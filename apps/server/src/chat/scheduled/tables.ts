import type { ScheduledMessage } from '@rookery/protocol';

declare module '../../platform/database/tables.ts' {
  interface Tables {
    scheduledMessages: TenantRow & {
      id: number;
      userId: number;
      groupId: number;
      /** The message will be sent under it. */
      clientId: string;
      draft: Json<
        Pick<ScheduledMessage, 'content' | 'replyToId' | 'threadId' | 'alsoInConversation'>
      >;
      sendAt: Date;
      refusal: string | null;
    };
  }
}
