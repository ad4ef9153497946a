import { limits, type ReplyOf, type UnreadThread } from '@rookery/protocol';
import { sql } from 'kysely';
import { byId, type Tx } from '../../platform/index.ts';
import { loadMessages } from '../messages/load.ts';
import { canSee, IN_VIEW, memberRows, unreadByFollower } from '../visibility.ts';

const PAGE = limits.inboxPage;

function followedBy(tenantId: number, userId: number): unknown {
  return sql`(f.tenant_id, f.user_id) = (${tenantId}, ${userId}) and f.following`;
}

const followsWithMembers = sql`thread_follows f join (${memberRows})
  on (gm.tenant_id, gm.group_id, gm.user_id) = (f.tenant_id, f.group_id, f.user_id)`;

/** Unread replies are counted from the messages themselves, so a deleted one leaves nothing behind. */
export async function listUnreadThreads(tx: Tx, userId: number): Promise<UnreadThread[]> {
  const { rows } = await sql<UnreadThread>`
    select f.thread_id as id, f.group_id, unread.*
    from ${followsWithMembers}, lateral (
      select count(*) as unread_count, min(id) as first_unread_id from (
        select m.id from messages m where ${unreadByFollower}
        order by m.id limit ${sql.lit(limits.unreadPerGroup)}) oldest) unread
    where ${followedBy(tx.tenantId, userId)} and f.last_reply_id > f.last_read_id and unread_count > 0
    order by f.last_reply_id desc limit ${sql.lit(limits.unreadThreads)}
  `.execute(tx.db);
  return rows;
}

interface Listed {
  id: number;
  groupId: number;
  place: number;
  replyId: number;
  visibleFrom: number;
}

export async function listFollowedThreads(
  tx: Tx,
  userId: number,
  before = Number.MAX_SAFE_INTEGER,
): Promise<ReplyOf<'GET /api/inbox/threads'>> {
  const { rows } = await sql<Listed>`
    select f.thread_id as id, f.group_id, f.last_reply_id as place, reply.id as reply_id,
      gm.visible_from
    from ${followsWithMembers}, lateral (
      select m.id from messages m
      where m.tenant_id = f.tenant_id and m.thread_id between f.thread_id and f.thread_id
        and m.content is not null and ${sql.raw(IN_VIEW)}
      order by m.thread_id desc, m.id desc limit 1) reply
    where ${followedBy(tx.tenantId, userId)} and f.last_reply_id < ${before}
    order by f.last_reply_id desc limit ${PAGE + 1}
  `.execute(tx.db);
  const page = rows.slice(0, PAGE);
  const ids = page.flatMap(({ id, replyId }) => [id, replyId]);
  const messages = byId(await loadMessages(tx, ids));
  const threads = page.flatMap(({ id, groupId, visibleFrom, replyId }) => {
    const [root, lastReply] = [messages.get(id), messages.get(replyId)];
    const isVisible = root && canSee({ groupId, visibleFrom }, root);
    return lastReply ? { id, groupId, root: isVisible ? root : null, lastReply } : [];
  });
  return { threads, next: rows.length > PAGE ? (page.at(-1)?.place ?? null) : null };
}
