import type { ReadPosition } from '@rookery/protocol';
import { sql } from 'kysely';
import type { Tx } from '../../platform/index.ts';
import { memberships } from './access.ts';

/**
 * Stores many positions in one statement. Each moves only forward, and no further than its
 * conversation's last message. Returns, in order, the stored position, `locked`, or nothing for
 * someone who is no member.
 *
 * Rows that another transaction holds are skipped, since waiting for one while holding others could
 * deadlock with another node's batch or with a change of members.
 */
export async function storeReadPositions(
  { db, tenantId }: Tx,
  wanted: ReadPosition[],
): Promise<(ReadPosition | 'locked' | undefined)[]> {
  const column = (name: keyof ReadPosition): number[] => wanted.map((position) => position[name]);
  const { rows } = await sql<{ groupId: number; userId: number; messageId: number | null }>`
    with wanted as (
      select group_id, user_id, max(message_id) as message_id
      from unnest(${column('groupId')}::bigint[], ${column('userId')}::bigint[],
        ${column('messageId')}::bigint[]) as given (group_id, user_id, message_id)
      where (select state = 'shown' from groups where (tenant_id, id) = (${tenantId}, group_id))
      group by group_id, user_id
    ), stored as (
      update group_members m set last_read_id = greatest(m.last_read_id, (
        select max(id) from messages
        where tenant_id = ${tenantId} and group_id = w.group_id and id <= w.message_id))
      from wanted w, lateral (
        select group_id, user_id from group_members
        where (tenant_id, group_id, user_id) = (${tenantId}, w.group_id, w.user_id)
        for no key update skip locked) free
      where (m.tenant_id, m.group_id, m.user_id) = (${tenantId}, free.group_id, free.user_id)
      returning m.group_id, m.user_id, m.last_read_id
    )
    select group_id, user_id, last_read_id as message_id from stored
    union all
    select group_id, user_id, null
    from (select group_id, user_id from wanted except select group_id, user_id from stored) rest
    where (select true from group_members
      where (tenant_id, group_id, user_id) = (${tenantId}, rest.group_id, rest.user_id))
  `.execute(db);
  const reached = new Map(rows.map((row) => [`${row.groupId}:${row.userId}`, row.messageId]));
  return wanted.map(({ groupId, userId }) => {
    const messageId = reached.get(`${groupId}:${userId}`);
    if (messageId === undefined) return undefined;
    return messageId === null ? 'locked' : { groupId, userId, messageId };
  });
}

/** Someone who has read nothing since joining has no position yet. */
export function readPositions(
  tx: Tx,
  of: 'groupId' | 'userId',
  id: number,
  from = 0,
): Promise<ReadPosition[]> {
  return memberships(tx)
    .select(['groupId', 'userId', 'lastReadId as messageId'])
    .where(of, '=', id)
    .where('lastReadId', '>=', from)
    .whereRef('lastReadId', '>', 'joinedSeq')
    .execute();
}
