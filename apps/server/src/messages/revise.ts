import type { Message } from '@rookery/protocol';
import type { UpdateObject } from 'kysely';
import type { WriteTx } from '../platform/changes/write-tx.ts';
import type { Tables } from '../platform/database/tables.ts';
import { wholeMessage } from './load.ts';

/** Stores a change to a message, and tells the members who may see that far back. */
export async function revise(
  tx: WriteTx,
  id: number,
  changes: UpdateObject<Tables, 'messages'>,
): Promise<Message> {
  const { message } = await tx.db
    .updateTable('messages')
    .set(changes)
    .where('id', '=', id)
    .returning(wholeMessage)
    .executeTakeFirstOrThrow();
  const type = message.content === null ? 'message:deleted' : 'message:updated';
  tx.emit(type, { room: message.groupId, about: id }, id, message);
  return message;
}
