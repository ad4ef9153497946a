import type { Message } from '@rookery/protocol';
import type { UpdateObject } from 'kysely';
import { refusal, type Tables, type WriteTx } from '../../platform/index.ts';
import { tellLaterMembers } from './earlier-pins.ts';
import { loadMessages } from './load.ts';

/** Stores a change to a message, and tells the members who may see that far back. */
export async function revise(
  tx: WriteTx,
  id: number,
  changes: UpdateObject<Tables, 'messages'>,
): Promise<Message> {
  await tx.db.updateTable('messages').set(changes).where('id', '=', id).execute();
  const [message] = await loadMessages(tx, [id]);
  if (!message) throw refusal('message.notFound');
  const type = message.content === null ? 'message:deleted' : 'message:updated';
  tx.emit(type, { room: message.groupId, about: id }, id, message);
  await tellLaterMembers(tx, message);
  return message;
}
