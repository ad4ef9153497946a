import { limits, type Message, type Parsed, type ReplyOf } from '@rookery/protocol';
import type { Membership } from '../groups/access.ts';
import type { Tx } from '../platform/database/database.ts';
import { messageColumns, toMessage } from './load.ts';

type Route = 'GET /api/messages/group/:groupId';

/** Up to `count` messages on one side of an id, nearest first, and whether more lie beyond. */
async function walk(
  { db }: Tx,
  me: Membership,
  side: '<' | '>=',
  id: number,
  count: number,
): Promise<{ messages: Message[]; more: boolean }> {
  const rows = await db
    .selectFrom('messages')
    .select(messageColumns)
    .where('groupId', '=', me.groupId)
    .where('id', '>=', me.visibleFrom)
    .where('id', side, id)
    .orderBy('id', side === '<' ? 'desc' : 'asc')
    .limit(count + 1)
    .execute();
  return { messages: rows.slice(0, count).map(toMessage), more: rows.length > count };
}

/** Every kind of page is some messages below a pivot and some from it on. */
export async function historyPage(
  tx: Tx,
  me: Membership,
  { before, after, around, limit }: Parsed<Route, 'query'>,
): Promise<ReplyOf<Route>> {
  const pivot = before ?? around ?? (after === undefined ? undefined : after + 1);
  const newerCount = after !== undefined ? limit : around ? Math.ceil(limit / 2) : 0;
  const [older, newer] = await Promise.all([
    walk(tx, me, '<', pivot ?? Number.MAX_SAFE_INTEGER, limit - newerCount),
    pivot === undefined ? { messages: [], more: false } : walk(tx, me, '>=', pivot, newerCount),
  ]);
  return {
    messages: [...older.messages.reverse(), ...newer.messages],
    hasMore: older.more,
    hasNewer: newer.more,
  };
}

export async function pinnedMessages({ db }: Tx, me: Membership): Promise<Message[]> {
  const rows = await db
    .selectFrom('messages')
    .select(messageColumns)
    .where('groupId', '=', me.groupId)
    .where('id', '>=', me.visibleFrom)
    .where('pinnedAt', 'is not', null)
    .orderBy('pinnedAt', 'desc')
    .limit(limits.pinsPerGroup)
    .execute();
  return rows.map(toMessage);
}
