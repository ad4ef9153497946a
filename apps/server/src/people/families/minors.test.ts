import { adultOn, isMinor } from '@rookery/protocol';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { newClub } from '../../testing/index.ts';
import { minorSql } from './minors.ts';

const cases = [
  ['2012-06-15', false, '2030-06-14T23:59:59Z', true],
  ['2012-06-15', false, '2030-06-15T00:00:00Z', false],
  ['2012-06-15', true, '2030-06-15T00:00:00Z', false],
  ['2012-06-15', false, '2030-06-15T01:00:00+02:00', true],
  ['2012-02-29', false, '2030-02-28T12:00:00Z', true],
  ['2012-02-29', false, '2030-03-01T00:00:00Z', false],
  ['2010-02-28', false, '2028-02-29T12:00:00Z', false],
  ['2010-03-01', false, '2028-02-29T12:00:00Z', true],
  [null, true, '2090-01-01T00:00:00Z', true],
  [null, false, '2030-01-01T00:00:00Z', false],
] as const;

test('rule 8: the function and the SQL agree on who is a minor', async () => {
  const { node, tenant } = await newClub({ mirrors: false });
  for (const [birthDate, isChild, at, expected] of cases) {
    const { rows } = await node.platform.database.read(tenant.id, ({ db }) =>
      sql`select ${sql.raw(minorSql('u', `timestamptz '${at}'`))} as minor
        from (select ${birthDate}::text as birth_date, ${isChild}::boolean as is_child) u`.execute(
        db,
      ),
    );
    const answers = [isMinor({ birthDate, isChild }, new Date(at)), rows[0].minor];
    expect(answers, `${birthDate} at ${at}`).toEqual([expected, expected]);
  }
  expect([adultOn('2012-06-15'), adultOn('2012-02-29')]).toEqual(['2030-06-15', '2030-03-01']);
});
