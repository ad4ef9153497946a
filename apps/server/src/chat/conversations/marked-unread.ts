import { type EventData, showsInConversation } from '@rookery/protocol';
import { refusal, type Tx, type WriteTx } from '../../platform/index.ts';
import { loadMessages } from '../messages/load.ts';
import { canSee } from '../visibility.ts';
import type { Membership } from './access.ts';

/**
 * The mark is a reminder beside the read position, which stays where it is. So the others still see
 * the message as read, and no late report from another device can undo the mark.
 */
export async function markUnread(
  tx: WriteTx,
  me: Membership,
  messageId: number | null,
): Promise<void> {
  if (messageId !== null) {
    const [message] = await loadMessages(tx, [messageId]);
    if (!(message && canSee(me, message) && showsInConversation(message))) {
      throw refusal('message.notFound');
    }
  }
  await tx.db
    .updateTable('groupMembers')
    .set({ markedUnreadId: messageId })
    .where('groupId', '=', me.groupId)
    .where('userId', '=', me.userId)
    .execute();
  tx.emit('group:marked', { userIds: [me.userId] }, messageId ?? -me.groupId);
}

/** The log holds one number for each event: the marked message's id, or the conversation's negated. */
export async function loadMarks(
  tx: Tx,
  refs: number[],
): Promise<Map<number, EventData<'group:marked'>>> {
  const marks = new Map<number, EventData<'group:marked'>>();
  for (const ref of refs) if (ref < 0) marks.set(ref, { id: -ref });
  for (const { id, groupId } of await loadMessages(tx, refs)) {
    marks.set(id, { id: groupId, markedUnreadId: id });
  }
  return marks;
}
