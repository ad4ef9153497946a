import { sql } from 'kysely';
import { anyOf, type Tx } from '../platform/index.ts';
import { minorSql } from './families/minors.ts';

/**
 * Those of these people whose phone number, presence and last-seen time members do not see: the
 * minors, while safeguarding is on.
 */
export async function protectedMinorsAmong({ db }: Tx, userIds: number[]): Promise<number[]> {
  const rows = await db
    .selectFrom(['workspaces', 'users'])
    .select('users.id')
    .where('safeguarding', '=', true)
    .where('users.id', '=', anyOf(userIds))
    .where(sql.raw<boolean>(minorSql('users')))
    .execute();
  return rows.map(({ id }) => id);
}
