import { type Conversation, limits, type MyConversation, notFound } from '@rookery/protocol';
import { sql } from 'kysely';
import { loadMessages } from '../messages/load.ts';
import { byId, type Tx, anyOf } from '../../platform/index.ts';
import { memberships } from './access.ts';

const ofThisConversation = sql`(m.tenant_id, m.group_id) = (groups.tenant_id, groups.id)`;
/** A direct conversation names both its people even after one has been deleted. */
const memberIds = sql<number[]>`case groups.type
  when 'public' then '{}'
  when 'direct' then string_to_array(groups.direct_pair, '-')::bigint[]
  else array(select user_id from group_members m where ${ofThisConversation} order by user_id) end`;

export async function loadConversations({ db }: Tx, ids: number[]): Promise<Conversation[]> {
  const rows = await db
    .selectFrom('groups')
    .select(['id', 'type', 'name', 'description', 'ownerId', 'readOnly', 'isDefault', 'createdAt'])
    .select(memberIds.as('memberIds'))
    .where('id', '=', anyOf(ids))
    .where('state', '=', 'shown')
    .orderBy('id')
    .execute();
  return rows.map((row) => ({ ...row, createdAt: row.createdAt.toISOString() }));
}

export async function loadConversation(tx: Tx, id: number): Promise<Conversation> {
  const [group] = await loadConversations(tx, [id]);
  if (!group) throw notFound('conversation');
  return group;
}

const lastReadId = sql<number>`greatest(group_members.last_read_id, groups.opened_seq)`;
/** Since joining, because a newcomer's client has heard of nothing older. */
const lastMessageId = sql<number | null>`(
  select max(m.id) from messages m where ${ofThisConversation} and m.id > group_members.joined_seq)`;
/** `[id, mentions me]`, oldest first. The conditions are those of the protocol's `countsAsUnread`. */
const unread = sql<[number, boolean | null][] | null>`(
  select json_agg(json_build_array(id, mentioned) order by id) from (
    select m.id, m.mentions_everyone or group_members.user_id = any(m.mention_ids) as mentioned
    from messages m
    where ${ofThisConversation} and m.id > group_members.last_read_id
      and m.user_id <> group_members.user_id and m.content is not null
      and (not m.system or m.card is not null)
    order by m.id desc limit ${sql.lit(limits.unreadPerGroup)}
  ) newest)`;

export async function loadMyConversations(tx: Tx, userId: number): Promise<MyConversation[]> {
  const rows = await memberships(tx)
    .select(['groupId', 'favourite'])
    .select([lastReadId.as('lastReadId'), lastMessageId.as('lastMessageId'), unread.as('unread')])
    .where('userId', '=', userId)
    .orderBy('groupId')
    .execute();
  const groupIds = rows.map((row) => row.groupId);
  const messageIds = rows.flatMap((row) => row.lastMessageId ?? []);
  const [groups, lastMessages] = await Promise.all([
    loadConversations(tx, groupIds).then(byId),
    loadMessages(tx, messageIds).then(byId),
  ]);

  return rows.flatMap((row) => {
    const group = groups.get(row.groupId);
    if (!group) return [];
    const unreadIds = row.unread?.map(([id]) => id) ?? [];
    const unreadMentionIds = row.unread?.flatMap(([id, mentioned]) => (mentioned ? id : [])) ?? [];
    return {
      ...group,
      favourite: row.favourite,
      lastReadId: row.lastReadId,
      unreadIds,
      unreadCount: unreadIds.length,
      unreadMentionIds,
      mentionCount: unreadMentionIds.length,
      lastMessage: lastMessages.get(row.lastMessageId ?? 0) ?? null,
    };
  });
}
