import { limits } from '@rookery/protocol';
import { sql } from 'kysely';
import {
  loadMessages,
  memberRows,
  mentionsMember,
  newestUnread,
  newToMember,
  unreadByFollower,
} from '../../chat/index.ts';
import { anyOf, byId, type Tx } from '../../platform/index.ts';
import { levelOfMember } from '../conditions.ts';
import { detailsOf, loadWording, noticeTextColumns, shorten } from '../wording.ts';
import type { PendingPush } from './outbox.ts';
import type { Push } from './service.ts';

const TTL_SECONDS = 86_400;
const TITLE_CHARACTERS = 120;

/**
 * For each row in order, picks its newest unread mention, else its newest message if the level
 * allows.
 */
async function chooseMessages(
  { db, tenantId }: Tx,
  pending: PendingPush[],
): Promise<(number | null)[]> {
  const column = (pick: (row: PendingPush) => number): unknown =>
    sql`${pending.map(pick)}::bigint[]`;
  const newest = sql`select max(m.id) from messages m
    where ${newToMember} and not m.system and m.id > o.after_id and m.id <= o.up_to_id`;
  const { rows } = await sql<{ id: number | null }>`
    select case when gm.user_id is not null then case ${levelOfMember}
      when 'all' then coalesce((${newest} and ${mentionsMember}), (${newest}))
      when 'mentions' then (${newest} and ${mentionsMember}) end end as id
    from unnest(
      ${column((row) => row.userId)}, ${column((row) => row.subjectId)},
      ${column((row) => row.afterId)}, ${column((row) => row.upToId)}
    ) with ordinality as o (user_id, group_id, after_id, up_to_id, place)
    left join (${memberRows})
      on (gm.tenant_id, gm.group_id, gm.user_id) = (${tenantId}, o.group_id, o.user_id)
    order by place
  `.execute(db);
  return rows.map(({ id }) => id);
}

interface Unread {
  userId: number;
  groupId: number;
  count: number;
}

/** Counts unread messages and threads as the app does, with muted conversations left out. */
async function countUnread({ db, tenantId }: Tx, userIds: number[]): Promise<Unread[]> {
  const { rows } = await sql<Unread>`
    select gm.user_id, gm.group_id, (select count(*) from (${newestUnread}) m) + (
      select count(*) from thread_follows f
      where (f.tenant_id, f.user_id, f.group_id) = (gm.tenant_id, gm.user_id, gm.group_id)
        and f.following and f.last_reply_id > f.last_read_id
        and exists (select from messages m where ${unreadByFollower})) as count
    from ${memberRows}
    where gm.tenant_id = ${tenantId} and gm.user_id = any(${userIds}) and ${levelOfMember} <> 'muted'
  `.execute(db);
  return rows;
}

/**
 * Builds the push for each row that still needs one, from the current text, access and read state.
 */
export async function composePushes(
  tx: Tx,
  pending: PendingPush[],
): Promise<Map<PendingPush, Push>> {
  const userIds = pending.map((row) => row.userId);
  const [chosenIds, notices] = await Promise.all([
    chooseMessages(tx, pending),
    tx.db
      .selectFrom('notices')
      .select(['id', 'userId', ...noticeTextColumns, 'start'])
      .select(sql<number | null>`extract(epoch from expires_at - now())::bigint`.as('secondsLeft'))
      .where(
        'id',
        '=',
        anyOf(pending.flatMap((row) => (row.kind === 'notice' ? row.subjectId : []))),
      )
      .where('userId', '=', anyOf(userIds))
      .where('readAt', 'is', null)
      .execute(),
  ]);
  const messageIds = chosenIds.filter((id) => id !== null);
  if (messageIds.length + notices.length === 0) return new Map();
  const [messages, unread] = await Promise.all([
    loadMessages(tx, messageIds).then(byId),
    countUnread(tx, userIds).then((rows) => Map.groupBy(rows, (row) => row.userId)),
  ]);
  const wording = await loadWording(tx, { messages: [...messages.values()], notices });

  function pushFor(row: PendingPush, at: number): Push | undefined {
    const counts = unread.get(row.userId) ?? [];
    const message = messages.get(chosenIds[at] ?? 0);
    const notice = notices.find(({ id, userId }) => id === row.subjectId && userId === row.userId);
    const text = message ? wording.ofMessage(message) : notice && wording.ofNotice(notice);
    const ttlSeconds = Math.min(notice?.secondsLeft ?? TTL_SECONDS, TTL_SECONDS);
    if (!text || ttlSeconds <= 0) return undefined;
    const details = notice && detailsOf(notice);
    const payload = {
      id: message?.id ?? row.subjectId,
      title: shorten(text.title, TITLE_CHARACTERS),
      body: shorten(text.body, limits.pushCharacters),
      url: text.url,
      start: notice?.start ?? undefined,
      details: details && shorten(details, limits.pushCharacters),
      tag: `${message ? 'c' : 'n'}${row.subjectId}`,
      count: counts.find(({ groupId }) => groupId === row.subjectId)?.count,
      badge: counts.reduce((total, { count }) => total + count, 0),
    };
    return { device: row, payload, ttlSeconds };
  }

  return new Map(
    pending.flatMap((row, at) => {
      const push = pushFor(row, at);
      return push ? [[row, push] as const] : [];
    }),
  );
}
