import { type Parsed, parseSearch, type ReplyOf, type SearchTerm } from '@rookery/protocol';
import { type RawBuilder, sql } from 'kysely';
import { headOf, type Tx } from '../../platform/index.ts';
import { loadMessages } from '../messages/load.ts';
import { memberRows, seenByMember } from '../visibility.ts';
import { peopleNamedBy } from './named-people.ts';

type Query = Parsed<'GET /api/search', 'query'>;

interface Search extends Query {
  readerId: number;
  before: number;
  terms: SearchTerm[];
}

/** A common word fills its page from this many of the newest messages, without the index. */
const RECENT = 2000;

// Words hold only letters, digits, marks and emoji, so none needs escaping in either form.
function patternsOf(terms: SearchTerm[]): string[] {
  return terms.map(({ words, quoted }) => `% ${words.join(' ')}${quoted ? ' ' : ''}%`);
}

function indexQueryOf(tenantId: number, terms: SearchTerm[]): string {
  return terms
    .map(
      ({ words, quoted }) =>
        words.map((word) => `'${tenantId}:${word}'`).join(' & ') + (quoted ? '' : ':*'),
    )
    .join(' & ');
}

/** Comparing both columns at once leaves the planner no index but that of a conversation's history. */
function within({ groupId, before }: Search, from: number): RawBuilder<boolean> {
  if (!groupId) return sql`id >= ${from} and id < ${before}`;
  return sql`(group_id, id) >= (${groupId}, ${from}) and (group_id, id) < (${groupId}, ${before})`;
}

/** The id at which the recent messages begin. It is 0 only if they are all of one conversation. */
async function recentFrom({ db }: Tx, search: Search): Promise<number> {
  if (!search.groupId) return Math.max(1, search.before - RECENT);
  const oldest = await db
    .selectFrom('messages')
    .select('id')
    .where(within(search, 0))
    .orderBy('groupId', 'desc')
    .orderBy('id', 'desc')
    .offset(RECENT - 1)
    .limit(1)
    .executeTakeFirst();
  return oldest?.id ?? 0;
}

async function amongRecent(tx: Tx, search: Search, from: number): Promise<number[]> {
  const { readerId, userId, terms, limit } = search;
  const recent = tx.db
    .selectFrom('messages')
    .select(['tenantId', 'id', 'groupId', 'userId', 'pinnedAt', 'pinnedBy'])
    .where(within(search, from))
    .where('words', 'like', sql<string>`all(${patternsOf(terms)})`)
    // A limit stops the planner from starting at the conversations and reading their whole history.
    .limit(RECENT);
  const { rows } = await sql<{ id: number }>`
    select m.id from ${memberRows} join ${recent} m on ${seenByMember}
    where (gm.tenant_id, gm.user_id) = (${tx.tenantId}, ${readerId})
      and m.user_id = coalesce(${userId ?? null}, m.user_id)
    order by m.id desc limit ${limit + 1}
  `.execute(tx.db);
  return rows.map((row) => row.id);
}

function throughIndex(
  tx: Tx,
  { readerId, groupId, userId, before, terms, limit }: Search,
): Promise<number[]> {
  const words = { query: indexQueryOf(tx.tenantId, terms), patterns: patternsOf(terms) };
  return tx.call('search_index', { ...words, readerId, groupId, userId, before, limit: limit + 1 });
}

async function byWords(tx: Tx, search: Search): Promise<number[]> {
  const from = await recentFrom(tx, search);
  const recent = await amongRecent(tx, search, from);
  return recent.length > search.limit || from === 0 ? recent : throughIndex(tx, search);
}

async function byMentions(tx: Tx, search: Search): Promise<number[]> {
  const { readerId, groupId, userId, before, limit } = search;
  const named = await peopleNamedBy(tx, search.terms);
  if (named.flat().length === 0) return [];
  const terms = patternsOf(search.terms).map((pattern, at) => ({
    pattern,
    people: named[at] ?? [],
  }));
  return tx.call('search_mentions', { terms, readerId, groupId, userId, before, limit: limit + 1 });
}

export async function searchMessages(
  tx: Tx,
  readerId: number,
  query: Query,
): Promise<ReplyOf<'GET /api/search'>> {
  const terms = parseSearch(query.q);
  if (terms.length === 0) return { messages: [], hasMore: false };
  const before = Math.min(query.before ?? Number.POSITIVE_INFINITY, (await headOf(tx)) + 1);
  const search = { ...query, readerId, terms, before };

  const found = await Promise.all([byWords(tx, search), byMentions(tx, search)]);
  const ids = [...new Set(found.flat())].sort((a, b) => b - a);
  const messages = await loadMessages(tx, ids.slice(0, query.limit));
  return { messages: messages.sort((a, b) => b.id - a.id), hasMore: ids.length > query.limit };
}
