import { limits, type ReplyOf } from '@rookery/protocol';
import { sql } from 'kysely';
import { loadMessages, memberRows, mentionsMember, seenByMember } from '../chat/index.ts';
import type { Tx, WriteTx } from '../platform/index.ts';
import { detailsOf, loadWording, noticeTextColumns } from './wording.ts';

const PAGE = limits.inboxPage;

/**
 * Mentions are read from the messages themselves, so edits, deletions and leaving need no
 * bookkeeping.
 */
export async function listMentions(
  tx: Tx,
  userId: number,
  before = Number.MAX_SAFE_INTEGER,
): Promise<ReplyOf<'GET /api/inbox/mentions'>> {
  const { rows } = await sql<{ id: number }>`
    select found.id from ${memberRows},
    lateral (
      select m.id from messages m
      where ${seenByMember} and ${mentionsMember}
        and m.id > gm.joined_seq and m.id < ${before}
        and m.user_id <> gm.user_id and m.content is not null
      order by m.id desc limit ${PAGE + 1}
    ) found
    where (gm.tenant_id, gm.user_id) = (${tx.tenantId}, ${userId})
    order by found.id desc limit ${PAGE + 1}
  `.execute(tx.db);
  const messages = await loadMessages(
    tx,
    rows.slice(0, PAGE).map(({ id }) => id),
  );
  return { messages: messages.sort((a, b) => b.id - a.id), hasMore: rows.length > PAGE };
}

export async function listNotices(
  tx: Tx,
  userId: number,
  before = Number.MAX_SAFE_INTEGER,
): Promise<ReplyOf<'GET /api/inbox/notices'>> {
  const mine = tx.db.selectFrom('notices').where('userId', '=', userId);
  const [rows, { unreadCount }] = await Promise.all([
    mine
      .select(['id', 'kind', ...noticeTextColumns, 'start', 'createdAt', 'readAt'])
      .where('id', '<', before)
      .orderBy('id', 'desc')
      .limit(PAGE + 1)
      .execute(),
    mine
      .select((eb) => eb.fn.countAll<number>().as('unreadCount'))
      .where('readAt', 'is', null)
      .executeTakeFirstOrThrow(),
  ]);
  const wording = await loadWording(tx, { notices: rows });
  const notices = rows.slice(0, PAGE).map((row) => ({
    ...wording.ofNotice(row),
    id: row.id,
    kind: row.kind,
    start: row.start,
    details: detailsOf(row),
    createdAt: row.createdAt.toISOString(),
    isRead: row.readAt !== null,
  }));
  return { notices, hasMore: rows.length > PAGE, unreadCount };
}

export async function markNoticesRead(tx: WriteTx, userId: number, upTo: number): Promise<void> {
  const { numUpdatedRows } = await tx.db
    .updateTable('notices')
    .set({ readAt: sql`now()` })
    .where('userId', '=', userId)
    .where('id', '<=', upTo)
    .where('readAt', 'is', null)
    .executeTakeFirstOrThrow();
  if (numUpdatedRows > 0) tx.emit('notice:read', { userIds: [userId] }, upTo);
}
