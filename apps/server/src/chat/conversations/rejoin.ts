import type { Conversation } from '@rookery/protocol';
import { refusal, type Tx, type WriteTx } from '../../platform/index.ts';
import { loadConversation, loadConversations } from './load.ts';
import { joinConversation } from './membership.ts';

/** Everyone starts in every channel, so these are the ones that this person has left. */
export async function channelsLeftBy(tx: Tx, userId: number): Promise<Conversation[]> {
  const mine = tx.db.selectFrom('groupMembers').select('groupId').where('userId', '=', userId);
  const rows = await tx.db
    .selectFrom('groups')
    .select('id')
    .where('type', '=', 'public')
    .where('id', 'not in', mine)
    .execute();
  return loadConversations(
    tx,
    rows.map(({ id }) => id),
  );
}

export async function rejoinChannel(
  tx: WriteTx,
  userId: number,
  groupId: number,
): Promise<Conversation> {
  const channel = await loadConversation(tx, groupId);
  if (channel.type !== 'public') throw refusal('conversation.notFound');
  await joinConversation(tx, channel, [userId]);
  return channel;
}
