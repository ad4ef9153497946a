import type { ConversationType } from '@rookery/protocol';
import { sql } from 'kysely';
import { isActivePerson } from '../../people/index.ts';
import { anyOf, type WriteTx } from '../../platform/index.ts';
import { sharesHistory } from './shared-history.ts';

/** Adds those who are not yet members, and returns them. It checks no rights and posts no line. */
export async function joinConversation(
  tx: WriteTx,
  conversation: { id: number; type: ConversationType },
  candidateIds: number[],
): Promise<number[]> {
  // The seq that `group:joined` gets below, which is where a client starts counting unread.
  const joinedSeq = tx.nextSeq + 1;
  const hidesPast = conversation.type === 'managed' && !(await sharesHistory(tx, conversation.id));
  const visibleFrom = hidesPast ? joinedSeq : 0;
  const { rows } = await sql<{ userId: number; shown: boolean }>`
    insert into group_members (tenant_id, group_id, user_id, joined_seq, visible_from, last_read_id)
    select ${tx.tenantId}, ${conversation.id}, unnest(${candidateIds}::bigint[]),
      ${joinedSeq}, ${visibleFrom}, ${joinedSeq}
    on conflict do nothing
    returning user_id,
      (select state = 'shown' from groups where (tenant_id, id) = (${tx.tenantId}, ${conversation.id})) as shown
  `.execute(tx.db);
  const userIds = rows.map((row) => row.userId);
  if (!rows[0]?.shown) return userIds;

  tx.control('join', { userIds, about: visibleFrom }, conversation.id);
  // Naming the room as well keeps this from being replayed to someone who has since been removed.
  tx.emit('group:joined', { userIds, room: conversation.id }, conversation.id);
  if (conversation.type !== 'public')
    tx.emit('group:updated', { room: conversation.id }, conversation.id);
  return userIds;
}

/** Removes those who are members, and returns them. It checks no rights and posts no line. */
export async function leaveConversation(
  tx: WriteTx,
  groupId: number,
  candidateIds: number[],
): Promise<number[]> {
  const rows = await tx.db
    .deleteFrom('groupMembers')
    .where('groupId', '=', groupId)
    .where('userId', '=', anyOf(candidateIds))
    .returning('userId')
    .execute();
  const userIds = rows.map((row) => row.userId);
  if (userIds.length === 0) return [];

  tx.control('leave', { userIds }, groupId);
  tx.emit('group:left', { userIds }, groupId);
  tx.emit('group:updated', { room: groupId }, groupId);
  return userIds;
}

/** Returns the members in the order in which they joined, with bots and inactive accounts last. */
export async function memberIdsOf({ db }: WriteTx, groupId: number): Promise<number[]> {
  const rows = await db
    .selectFrom('groupMembers')
    .innerJoin('users', 'users.id', 'userId')
    .select('userId')
    .where('groupId', '=', groupId)
    .orderBy(isActivePerson, 'desc')
    .orderBy('joinedSeq')
    .orderBy('userId')
    .execute();
  return rows.map((row) => row.userId);
}

export async function joinChannels(tx: WriteTx, userIds: number[]): Promise<void> {
  const channels = await tx.db
    .selectFrom('groups')
    .select(['id', 'type'])
    .where('type', '=', 'public')
    .where('state', '!=', 'deleted')
    .execute();
  for (const channel of channels) await joinConversation(tx, channel, userIds);
}
