import type { Message } from '@rookery/protocol';
import { mayDelete } from '@rookery/protocol';
import { sql, type UpdateObject } from 'kysely';
import { discardUploads } from '../../files/index.ts';
import { refusal, type Tables, type WriteTx } from '../../platform/index.ts';
import { auditModeration } from '../conversations/audit.ts';
import { keepOriginal, noteMinors } from '../safeguarding/originals.ts';
import { recountThreads } from '../threads/recount.ts';
import { requireChangeable, type VisibleMessage } from './access.ts';
import { parts } from './columns.ts';
import { tellLaterMembers } from './earlier-pins.ts';
import { revise } from './revise.ts';

const PLACE_IN_THREAD = new Set(['threadId', 'alsoInConversation', 'thread']);
const cleared = parts.filter(({ field }) => !PLACE_IN_THREAD.has(field));

/** All that is left of a deleted message is who wrote it, where and when, and the replies to it. */
export const tombstone: UpdateObject<Tables, 'messages'> = {
  content: null,
  words: null,
  ...Object.fromEntries(cleared.map(({ field }) => [field, sql`default`])),
};

export async function deleteMessage(
  tx: WriteTx,
  { message, me }: VisibleMessage,
): Promise<Message> {
  if (!mayDelete(me, me, message)) throw refusal('message.mayNotDelete');
  if (message.content === null) return message;
  requireChangeable(message);
  await auditModeration(tx, me, message.userId);
  await noteMinors(tx, me);
  return removeMessage(tx, message);
}

/** Checks no rights. */
export async function removeMessage(tx: WriteTx, message: Message): Promise<Message> {
  await keepOriginal(tx, message, 'deleted');
  await discardUploads(tx, 'messageId', [message.id]);
  await tellLaterMembers(tx, message);
  const deleted = await revise(tx, message.id, tombstone);
  await recountThreads(tx, [deleted]);
  return deleted;
}
