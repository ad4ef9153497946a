import type { Message } from '@rookery/protocol';
import { sql } from 'kysely';
import type { Tx, WriteTx } from '../../platform/index.ts';
import { loadThreads, type OpenThread, type Thread } from './access.ts';

type Address = Pick<Thread, 'id' | 'groupId'>;

export function tellFollowers(tx: WriteTx, { id, groupId }: Address, userIds: number[]): void {
  if (userIds.length > 0) tx.emit('thread:changed', { room: groupId, userIds }, id, { id });
}

interface Following {
  userIds: number[];
  /** A new follower has read everything up to here. */
  lastReadId: number;
  lastReplyId: number;
}

/** Makes these members followers, even those who have stopped following. */
export async function follow(
  { db, tenantId }: WriteTx,
  { id, groupId }: Address,
  { userIds, lastReadId, lastReplyId }: Following,
): Promise<void> {
  await sql`
    insert into thread_follows as f
      (tenant_id, group_id, user_id, thread_id, following, last_read_id, last_reply_id)
    select tenant_id, group_id, user_id, ${id}, true, ${lastReadId}, ${lastReplyId}
    from group_members
    where (tenant_id, group_id) = (${tenantId}, ${groupId}) and user_id = any(${userIds})
    on conflict (tenant_id, thread_id, user_id) do update
      set following = true, last_read_id = excluded.last_read_id, last_reply_id = excluded.last_reply_id
      where not f.following
  `.execute(db);
}

/** The root's author follows unless they have chosen not to, as do both in a direct conversation. */
export async function followByDefault(
  { db, tenantId }: WriteTx,
  { id, groupId, root }: Thread,
  lastReadId: number,
): Promise<void> {
  await sql`
    insert into thread_follows
      (tenant_id, group_id, user_id, thread_id, following, last_read_id, last_reply_id)
    select tenant_id, group_id, user_id, ${id}, true, ${lastReadId}, ${lastReadId}
    from group_members
    where (tenant_id, group_id) = (${tenantId}, ${groupId}) and user_id = any((
      select string_to_array(direct_pair, '-')::bigint[] || ${root?.userId ?? 0}::bigint
      from groups where (tenant_id, id) = (${tenantId}, ${groupId}))::bigint[])
    on conflict do nothing
  `.execute(db);
}

/** Someone whom an edit mentions is treated as if the reply had named them from the start. */
export async function followNewMentions(
  tx: WriteTx,
  { message, before }: { message: Message; before: Message },
): Promise<void> {
  const userIds = message.mentionIds?.filter((id) => !before.mentionIds?.includes(id)) ?? [];
  if (!message.threadId || userIds.length === 0) return;
  const thread = (await loadThreads(tx, [message.id])).get(message.id);
  if (!thread?.lastReply) return;
  await follow(tx, thread, {
    userIds,
    lastReadId: message.id - 1,
    lastReplyId: thread.lastReply.id,
  });
  tellFollowers(tx, thread, userIds);
}

export async function isFollowing({ db }: Tx, { thread, me }: OpenThread): Promise<boolean> {
  const row = await db
    .selectFrom('threadFollows')
    .select('following')
    .where('threadId', '=', thread.id)
    .where('userId', '=', me.userId)
    .executeTakeFirst();
  return row?.following ?? (me.type === 'direct' || thread.root?.userId === me.userId);
}

export async function setFollowing(
  tx: WriteTx,
  { thread, me: { userId } }: OpenThread,
  following: boolean,
): Promise<void> {
  const lastReplyId = thread.lastReply?.id ?? thread.id;
  const state = { following, lastReadId: lastReplyId, lastReplyId };
  await tx.db
    .insertInto('threadFollows')
    .values({ groupId: thread.groupId, userId, threadId: thread.id, ...state })
    .onConflict((old) =>
      old
        .columns(['tenantId', 'threadId', 'userId'])
        .doUpdateSet(state)
        .where('threadFollows.following', '!=', following),
    )
    .execute();
  tellFollowers(tx, thread, [userId]);
}

export async function markThreadRead(
  tx: WriteTx,
  { thread, me: { userId } }: OpenThread,
  messageId: number,
): Promise<void> {
  const lastReadId = Math.min(messageId, thread.lastReply?.id ?? 0);
  const { numUpdatedRows } = await tx.db
    .updateTable('threadFollows')
    .set({ lastReadId })
    .where('threadId', '=', thread.id)
    .where('userId', '=', userId)
    .where('lastReadId', '<', lastReadId)
    .executeTakeFirstOrThrow();
  if (numUpdatedRows > 0) tellFollowers(tx, thread, [userId]);
}
