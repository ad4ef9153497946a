import type { Message } from '@rookery/protocol';
import { mayDelete } from '@rookery/protocol';
import { sql, type UpdateObject } from 'kysely';
import { discardUploads } from '../../files/index.ts';
import { refusal, type Tables, type WriteTx } from '../../platform/index.ts';
import { auditModeration } from '../conversations/audit.ts';
import { requireChangeable, type VisibleMessage } from './access.ts';
import { parts } from './columns.ts';
import { tellLaterMembers } from './earlier-pins.ts';
import { revise } from './revise.ts';

/** All that is left of a deleted message is who wrote it, where and when. */
export const tombstone: UpdateObject<Tables, 'messages'> = {
  content: null,
  words: null,
  ...Object.fromEntries(parts.map(({ field }) => [field, sql`default`])),
};

export async function deleteMessage(
  tx: WriteTx,
  { message, me }: VisibleMessage,
): Promise<Message> {
  if (!mayDelete(me, me, message)) throw refusal('message.mayNotDelete');
  if (message.content === null) return message;
  requireChangeable(message);
  await auditModeration(tx, me, message.userId);
  await discardUploads(tx, 'messageId', [message.id]);
  await tellLaterMembers(tx, message);
  return revise(tx, message.id, tombstone);
}
