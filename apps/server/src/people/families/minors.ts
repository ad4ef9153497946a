import { ADULT_AGE } from '@rookery/protocol';
import { sql } from 'kysely';
import { anyOf, refusal, type Tx } from '../../platform/index.ts';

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

/** A minor cannot make themselves an adult, so someone who manages corrects their birth date. */
export async function requireMaySetOwnBirthDate(
  tx: Tx,
  userId: number,
  birthDate: string | null | undefined,
): Promise<void> {
  if (birthDate === undefined) return;
  const changedMinor = await tx.db
    .selectFrom('users')
    .select('id')
    .where('id', '=', userId)
    .where('birthDate', 'is distinct from', birthDate)
    .where(sql.raw<boolean>(minorSql('users')))
    .executeTakeFirst();
  if (changedMinor) throw refusal('family.birthDateFixed');
}
