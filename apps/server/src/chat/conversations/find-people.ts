import { nameQueryParts, type Parsed, type ReplyOf } from '@rookery/protocol';
import { type Expression, type RawBuilder, sql } from 'kysely';
import { hasAddressSql, toUser, userColumns } from '../../people/index.ts';
import type { Tx } from '../../platform/index.ts';

type Search = Parsed<'GET /api/directory/search', 'query'>;

/** The protocol's `fold` in SQL. One table of names tests both. */
function folded(text: Expression<string>): RawBuilder<string> {
  const unaccented = sql`regexp_replace(lower(normalize(${text}, nfkd)),
    '[\\u0300-\\u036f\\u0591-\\u05c7\\u064b-\\u065f\\u0670\\u0640]', '', 'g')`;
  return sql`case when octet_length(${text}) = length(${text}) then lower(${text} collate "C") else
    translate(replace(replace(replace(${unaccented}, 'ß', 'ss'), 'æ', 'ae'), 'œ', 'oe'),
      'øđðłıς', 'oddliσ') end`;
}

export const allNames = sql<string>`(' ' || first_name || ' ' || last_name || ' ' || coalesce(display_name, ''))`;
export const searched = sql<string>`replace(${folded(allNames)}, '-', ' ')`;
const shownName = sql<string>`coalesce(display_name, rtrim(first_name || ' ' || last_name))`;

/** The caller must have checked that the searcher is in the conversations that the search names. */
export async function searchPeople(
  { db }: Tx,
  searcherId: number,
  search: Search,
): Promise<ReplyOf<'GET /api/directory/search'>> {
  const membersOf = (groupId: number) =>
    db.selectFrom('groupMembers').select('userId').where('groupId', '=', groupId);
  let people = db
    .selectFrom('users')
    .where('status', 'in', search.includeSuspended ? ['active', 'suspended'] : ['active']);
  if (search.excludeSelf) people = people.where('id', '!=', searcherId);
  if (search.excludeBots) people = people.where('isBot', '=', false);
  if (search.excludeChildren) people = people.where(sql.raw<boolean>(hasAddressSql('users')));
  if (search.acceptsDirect) people = people.where('acceptsDirect', '=', true);
  if (search.groupId) people = people.where('id', 'in', membersOf(search.groupId));
  if (search.outsideGroupId) {
    people = people.where('id', 'not in', membersOf(search.outsideGroupId));
  }
  const patterns = nameQueryParts(search.q).map((part) => `%${part.replace(/[\\%_]/g, '\\$&')}%`);
  if (patterns.length > 0) {
    people = people.where(sql<boolean>`${searched} like all (${patterns}::text[])`);
  }

  if (search.limit === 0) {
    const counted = people.select((eb) => eb.fn.countAll<number>().as('total'));
    return { users: [], total: (await counted.executeTakeFirstOrThrow()).total };
  }
  const rows = await people
    .select(userColumns)
    .select((eb) => eb.fn.countAll<number>().over().as('total'))
    .orderBy(sql`(${folded(shownName)}) collate "C"`)
    .orderBy('id')
    .limit(search.limit)
    .execute();
  return { users: rows.map(toUser), total: rows[0]?.total ?? 0 };
}
