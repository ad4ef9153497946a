import type { Conversation, MyConversation } from '@rookery/protocol';
import { sql } from 'kysely';
import { anyOf, byId, refusal, type Tx } from '../../platform/index.ts';
import { loadMessages } from '../messages/load.ts';
import { lastMessageId, memberRows, mentionsMember, newestUnread } from '../visibility.ts';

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
    .select(['coachIds', memberIds.as('memberIds')])
    .where('id', '=', anyOf(ids))
    .where('state', '=', 'shown')
    .orderBy('id')
    .execute();
  return rows.map(({ coachIds, ...row }) => ({
    ...row,
    ...(row.type === 'managed' && { coachIds: coachIds ?? [] }),
    createdAt: row.createdAt.toISOString(),
  }));
}

export async function loadConversation(tx: Tx, id: number): Promise<Conversation> {
  const [conversation] = await loadConversations(tx, [id]);
  if (!conversation) throw refusal('conversation.notFound');
  return conversation;
}

interface Progress {
  groupId: number;
  favourite: boolean;
  lastReadId: number;
  markedUnreadId: number | null;
  lastMessageId: number | null;
  /** `[id, mentions me]`, oldest first. */
  unread: [number, boolean | null][] | null;
}

export async function loadMyConversations(tx: Tx, userId: number): Promise<MyConversation[]> {
  const { rows } = await sql<Progress>`
    select gm.group_id, gm.favourite, greatest(gm.last_read_id, g.opened_seq) as last_read_id,
      gm.marked_unread_id, (${lastMessageId}) as last_message_id,
      (select json_agg(json_build_array(id, ${mentionsMember}) order by id)
        from (${newestUnread}) m) as unread
    from ${memberRows}
    where (gm.tenant_id, gm.user_id) = (${tx.tenantId}, ${userId})
    order by gm.group_id
  `.execute(tx.db);
  const groupIds = rows.map((row) => row.groupId);
  const messageIds = rows.flatMap((row) => row.lastMessageId ?? []);
  const [conversations, lastMessages] = await Promise.all([
    loadConversations(tx, groupIds).then(byId),
    loadMessages(tx, messageIds).then(byId),
  ]);

  return rows.flatMap((row) => {
    const conversation = conversations.get(row.groupId);
    if (!conversation) return [];
    const unreadIds = row.unread?.map(([id]) => id) ?? [];
    const unreadMentionIds = row.unread?.flatMap(([id, mentioned]) => (mentioned ? id : [])) ?? [];
    return {
      ...conversation,
      favourite: row.favourite,
      lastReadId: row.lastReadId,
      unreadIds,
      unreadCount: unreadIds.length,
      unreadMentionIds,
      mentionCount: unreadMentionIds.length,
      markedUnreadId: row.markedUnreadId ?? undefined,
      lastMessage: lastMessages.get(row.lastMessageId ?? 0) ?? null,
    };
  });
}
