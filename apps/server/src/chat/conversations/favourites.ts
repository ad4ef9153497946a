import type { EventData } from '@rookery/protocol';
import type { Tx, WriteTx } from '../../platform/index.ts';
import type { Membership } from './access.ts';

export async function setFavourite(
  tx: WriteTx,
  { groupId, userId }: Membership,
  favourite: boolean,
): Promise<void> {
  await tx.db
    .updateTable('groupMembers')
    .set({ favourite })
    .where('groupId', '=', groupId)
    .where('userId', '=', userId)
    .execute();
  tx.emit('group:favourite', { userIds: [userId] }, favourite ? groupId : -groupId);
}

/** The log holds one number for each event: here the conversation's id, negated for "no longer". */
export async function loadFavourites(
  _: Tx,
  refs: number[],
): Promise<Map<number, EventData<'group:favourite'>>> {
  return new Map(refs.map((ref) => [ref, { id: Math.abs(ref), favourite: ref > 0 }]));
}
