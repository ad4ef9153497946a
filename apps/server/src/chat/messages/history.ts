import { limits, type Message, type Parsed, type ReplyOf } from '@rookery/protocol';
import { byId, type CallFunction, refusal, type Tx } from '../../platform/index.ts';
import type { Membership } from '../conversations/access.ts';
import { canSee } from '../visibility.ts';
import { loadMessages } from './load.ts';

type Route = 'GET /api/messages/group/:groupId';
type Reader = Pick<Membership, 'userId' | 'groupId'>;

/** Up to so many messages on each side of the pivot. */
export interface Window {
  pivot: number;
  older: number;
  newer: number;
}

/** Each side has the nearest first. It is null unless the reader is a member. */
export type Around = { older: Message[]; newer: Message[] } | null;

declare module '../../platform/database/calls.ts' {
  interface Procedures {
    messages_around(wanted: Reader & Window): Around;
  }
}

/** Every kind of page is some messages below a pivot and some from it on. */
export async function pageOf(
  { before, after, around, limit }: Parsed<Route, 'query'>,
  find: (window: Window) => Promise<Around>,
): Promise<ReplyOf<Route>> {
  const pivot = before ?? around ?? (after === undefined ? Number.MAX_SAFE_INTEGER : after + 1);
  const newer = after !== undefined ? limit : around ? Math.ceil(limit / 2) : 0;
  const older = limit - newer;
  // One more on each side shows whether more lie beyond.
  const found = await find({ pivot, older: older + 1, newer: newer + 1 });
  if (!found) throw refusal('conversation.notFound');
  return {
    messages: [...found.older.slice(0, older).reverse(), ...found.newer.slice(0, newer)],
    hasMore: found.older.length > older,
    hasNewer: found.newer.length > newer,
  };
}

export function historyPage(
  call: CallFunction,
  reader: Reader,
  query: Parsed<Route, 'query'>,
): Promise<ReplyOf<Route>> {
  const name = query.threads === 'collapsed' ? 'roots_around' : 'messages_around';
  return pageOf(query, (window) => call(name, { ...reader, ...window }));
}

export async function pinnedMessages(tx: Tx, me: Membership): Promise<Message[]> {
  const rows = await tx.db
    .selectFrom('messages')
    .select('id')
    .where('groupId', '=', me.groupId)
    .where('pinnedAt', 'is not', null)
    .orderBy('pinnedAt', 'desc')
    .execute();
  const ids = rows.map(({ id }) => id);
  const pinned = byId(await loadMessages(tx, ids));
  return ids
    .flatMap((id) => pinned.get(id) ?? [])
    .filter((message) => canSee(me, message))
    .slice(0, limits.pinsPerGroup);
}
