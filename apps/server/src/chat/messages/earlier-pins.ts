import type { Message } from '@rookery/protocol';
import { byId, type Tx, type WriteTx } from '../../platform/index.ts';
import { isSharedPin } from '../visibility.ts';
import { loadMessages } from './load.ts';

type PinChange = Pick<Message, 'id' | 'groupId'> & { message: Message | null };

/** If this is a pin, tells of its change to those who see it only because it is pinned. */
export async function tellLaterMembers(tx: WriteTx, message: Message): Promise<void> {
  if (!isSharedPin(message)) return;
  const later = await tx.db
    .selectFrom('groupMembers')
    .select('userId')
    .where('groupId', '=', message.groupId)
    .where('visibleFrom', '>', message.id)
    .execute();
  const userIds = later.map(({ userId }) => userId);
  if (userIds.length > 0) tx.emit('pin:changed', { userIds, room: message.groupId }, message.id);
}

/** A replay reads today's rows, so it must leave out the text of what has since been unpinned. */
export async function loadPinChanges(tx: Tx, ids: number[]): Promise<Map<number, PinChange>> {
  const messages = await loadMessages(tx, ids);
  return byId(
    messages.map((message) => ({
      id: message.id,
      groupId: message.groupId,
      message: isSharedPin(message) ? message : null,
    })),
  );
}
