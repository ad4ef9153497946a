import { ADULT_AGE } from '@rookery/protocol';
import { sql } from 'kysely';
import { anyOf, type Tx } from '../../platform/index.ts';

/**
 * The protocol's `isMinor` for the row of users with this alias, as text that a stored function can
 * hold too. One table of cases tests both. `at` is the SQL of the instant to ask about.
 */
export function minorSql(user: string, at = 'now()'): string {
  const bornBy = `to_char((${at}) at time zone 'UTC' - interval '${ADULT_AGE} years', 'YYYY-MM-DD')`;
  return `coalesce(${user}.birth_date collate "C" > ${bornBy}, ${user}.is_child)`;
}

/** Returns those of these people who are minors today. Deleted people are not. */
export async function minorsAmong({ db }: Tx, userIds: number[]): Promise<Set<number>> {
  const rows = await db
    .selectFrom('users')
    .select('id')
    .where('id', '=', anyOf(userIds))
    .where(sql.raw<boolean>(minorSql('users')))
    .execute();
  return new Set(rows.map(({ id }) => id));
}
