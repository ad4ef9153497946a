import type { Tx, WriteTx } from '../../platform/index.ts';

export async function sharesHistory({ db }: Tx, groupId: number): Promise<boolean> {
  const group = await db
    .selectFrom('groups')
    .select('sharesHistory')
    .where('id', '=', groupId)
    .executeTakeFirst();
  return group?.sharesHistory === true;
}

/**
 * Sharing opens the whole of a team's conversation to its members, present and future. Stopping
 * affects only those who join afterwards, since the others may have read it all already.
 */
export async function shareHistory(tx: WriteTx, groupId: number, isShared: boolean): Promise<void> {
  await tx.db
    .updateTable('groups')
    .set({ sharesHistory: isShared })
    .where('id', '=', groupId)
    .execute();
  if (!isShared) return;
  const widened = await tx.db
    .updateTable('groupMembers')
    .set({ visibleFrom: 0 })
    .where('groupId', '=', groupId)
    .where('visibleFrom', '>', 0)
    .returning('userId')
    .execute();
  // Their sockets and their stored pages of history both end at the old limit.
  if (widened.length > 0) tx.control('resync', { userIds: widened.map(({ userId }) => userId) });
}
