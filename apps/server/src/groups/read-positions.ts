import type { ReadPosition } from '@rookery/protocol';
import { sql } from 'kysely';
import type { Tx } from '../platform/database/database.ts';
import { memberships } from './access.ts';

/** Moves only forward, and no further than the conversation's last message. */
export async function markRead(
  { db }: Tx,
  { groupId, userId, messageId }: ReadPosition,
): Promise<ReadPosition | undefined> {
  const reached = db
    .selectFrom('messages')
    .select((eb) => eb.fn.max('id').as('id'))
    .where('groupId', '=', groupId)
    .where('id', '<=', messageId);
  return db
    .updateTable('groupMembers')
    .from('groups')
    .set({ lastReadId: sql`greatest(last_read_id, ${reached})` })
    .where('groups.id', '=', groupId)
    .where('groups.state', '=', 'shown')
    .where('groupId', '=', groupId)
    .where('userId', '=', userId)
    .returning(['groupId', 'userId', 'lastReadId as messageId'])
    .executeTakeFirst();
}

/** Someone who has read nothing since joining has no position yet. */
export function readPositions(
  tx: Tx,
  of: 'groupId' | 'userId',
  id: number,
): Promise<ReadPosition[]> {
  return memberships(tx)
    .select(['groupId', 'userId', 'lastReadId as messageId'])
    .where(of, '=', id)
    .whereRef('lastReadId', '>', 'joinedSeq')
    .execute();
}
