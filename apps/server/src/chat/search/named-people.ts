import { findMatches, nameQueryParts, type SearchTerm } from '@rookery/protocol';
import { sql } from 'kysely';
import type { Tx } from '../../platform/index.ts';
import { allNames, searched } from '../conversations/find-people.ts';

/** A term that fits more people than this is a letter or two, and no name. */
const MOST_PEOPLE = 1000;

/**
 * For each term, the people who have it in their name today. A message stores only the ids of those
 * whom it mentions, so a change of name needs no message rewritten.
 */
export async function peopleNamedBy({ db }: Tx, terms: SearchTerm[]): Promise<number[][]> {
  const starts = terms.flatMap(({ words }) => nameQueryParts(words[0] ?? ''));
  const people = await db
    .selectFrom('users')
    .select(['id', allNames.as('names')])
    .where(
      sql<boolean>`translate(${searched}, '''’(', '   ') like any (${starts.map((start) => `%${start}%`)}::text[])`,
    )
    .limit(MOST_PEOPLE)
    .execute();
  const named = people.filter(({ names }) => findMatches(names, terms).length > 0);
  return terms.map((term) =>
    named.filter(({ names }) => findMatches(names, [term]).length > 0).map(({ id }) => id),
  );
}
