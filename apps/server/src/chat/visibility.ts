import { limits, type Message } from '@rookery/protocol';
import { type RawBuilder, sql } from 'kysely';
import { NO_UPPER_BOUND, OUTSIDE_THREADS, outsideThreads } from './threads/runs.ts';

// Who sees a message, and what is unread. Every query that asks is built from these pieces, about
// rows `gm` of group_members, `g` of groups and `m` of messages. A socket applies the same rule, since
// `roomsOf` hands it each `visible_from`. One table of cases tests them all.

/** Memberships of conversations that are neither deleted nor switched off. */
export const MEMBERSHIPS = `group_members gm
  join groups g on (g.tenant_id, g.id, g.state) = (gm.tenant_id, gm.group_id, 'shown')`;

/**
 * A pin is shown even to those who joined a team after it was written. The release before promised
 * otherwise and recorded no `pinned_by`, so its pins stay hidden from them.
 */
export const SHARED_PIN = 'm.pinned_at is not null and m.pinned_by is not null';

/** For a message that is known to be of the member's conversation. */
export const IN_VIEW: string = `(m.id >= gm.visible_from or ${SHARED_PIN})`;

const IN_CONVERSATION = '(m.tenant_id, m.group_id) = (gm.tenant_id, gm.group_id)';

export const memberRows: RawBuilder<unknown> = sql.raw(MEMBERSHIPS);
export const seenByMember: RawBuilder<boolean> = sql.raw(`${IN_CONVERSATION} and ${IN_VIEW}`);

const COUNTS = `m.user_id <> gm.user_id and m.content is not null
  and (not m.system or m.card is not null)`;

/** As the protocol's `countsAsUnread`. Joining sets the read position, so all of these are in view. */
const unreadByMember: RawBuilder<boolean> = sql.raw(`${IN_CONVERSATION}
  and m.id > gm.last_read_id and ${COUNTS} and ${OUTSIDE_THREADS}`);

/** A query for the newest messages that are `unreadByMember`, as many as are counted. */
export const newestUnread: RawBuilder<unknown> = sql.raw(
  outsideThreads({
    columns: 'm.id, m.mention_ids, m.mentions_everyone',
    where: `${IN_CONVERSATION} and ${COUNTS}`,
    above: 'gm.last_read_id',
    below: NO_UPPER_BOUND,
    direction: 'desc',
    limit: String(limits.unreadPerGroup),
  }),
);

/** The conversation's last message since the member joined, as their client has heard of nothing older. */
export const lastMessageId: RawBuilder<number | null> = sql.raw(
  outsideThreads({
    columns: 'm.id',
    where: `${IN_CONVERSATION} and ${IN_VIEW}`,
    above: 'gm.joined_seq',
    below: NO_UPPER_BOUND,
    direction: 'desc',
    limit: '1',
  }),
);

/**
 * For the member's row `f` of thread_follows. A reply is unread in one place only: in the
 * conversation if it shows there, and otherwise in its thread.
 */
export const unreadByFollower: RawBuilder<boolean> = sql.raw(`
  (m.tenant_id, m.thread_id) = (f.tenant_id, f.thread_id) and f.following
  and m.id > f.last_read_id and ${IN_VIEW} and ${COUNTS} and m.also_in_conversation is null`);

/** Unread in the conversation, or in a thread that the member follows. Notifications tell of these. */
export const newToMember: RawBuilder<boolean> = sql`${sql.raw(IN_CONVERSATION)} and (${unreadByMember}
  or m.thread_id is not null and exists (
    select from thread_follows f where f.user_id = gm.user_id and ${unreadByFollower}))`;

/** As the protocol's `mentionsUser`. The first half lets the planner use the index of mentions. */
export const mentionsMember: RawBuilder<boolean> = sql.raw(`
  (m.mention_ids is not null or m.mentions_everyone)
  and (m.mentions_everyone or gm.user_id = any(m.mention_ids))`);

/** `SHARED_PIN`, for a message that has been loaded. */
export function isSharedPin({ pinnedAt, pinnedBy }: Message): boolean {
  return pinnedAt !== undefined && pinnedBy !== undefined;
}

/** `seenByMember`, for a membership and a message that have been loaded. */
export function canSee<Member extends { groupId: number; visibleFrom: number }>(
  me: Member | undefined,
  message: Message,
): me is Member {
  return me?.groupId === message.groupId && (message.id >= me.visibleFrom || isSharedPin(message));
}
