import type { Message, MessageCopy } from '@rookery/protocol';
import type { Generated } from 'kysely';

declare module '../../platform/database/tables.ts' {
  interface Tables {
    /** Messages as they were when they were edited, deleted or reported. */
    messageCopies: TenantRow & {
      id: number;
      messageId: number;
      groupId: number;
      groupName: string;
      cause: MessageCopy['cause'];
      message: Json<Message>;
      createdAt: Generated<Date>;
      /** Null while the report that it belongs to is open. */
      expiresAt: Date | null;
    };
  }
}
