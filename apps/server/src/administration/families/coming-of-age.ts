import { adultOn, limits } from '@rookery/protocol';
import { sql } from 'kysely';
import { notify } from '../../notifications/index.ts';
import { endLapsedLinks, guardianIdsOf, hasAddress, minorSql } from '../../people/index.ts';
import { type DomainEvents, type Job, phraseOf, type WriteTx } from '../../platform/index.ts';

/** Holds for a row of `users` who is an adult by the time that the notice period has run. */
export const isNearlyAdult = sql.raw<boolean>(
  `not ${minorSql('users', `now() + interval '${limits.comingOfAgeDays} days'`)}`,
);

async function warn(tx: WriteTx, userId: number): Promise<void> {
  const [guardianIds, { birthDate, email }] = await Promise.all([
    guardianIdsOf(tx, [userId]),
    tx.db
      .selectFrom('users')
      .select(['birthDate', 'email'])
      .where('id', '=', userId)
      .executeTakeFirstOrThrow(),
  ]);
  if (guardianIds.length === 0 || birthDate === null) return;
  const day = adultOn(birthDate);
  await notify(tx, {
    userIds: [userId, ...guardianIds],
    key: `adultSoon:${userId}:${day}`,
    kind: 'request',
    title: phraseOf('family.adultSoonTitle', { child: { userId }, day: { localTime: day } }),
    body: phraseOf(hasAddress(email) ? 'family.adultSoonBody' : 'family.adultSoonNoSignInBody'),
    url: '/settings/family',
  });
}

export async function tellOfAdulthood(
  tx: WriteTx,
  { childId, guardianIds }: DomainEvents['cameOfAge'],
): Promise<void> {
  await notify(tx, {
    userIds: [childId, ...guardianIds],
    key: `adult:${tx.nextId()}`,
    kind: 'request',
    title: phraseOf('family.adultTitle', { child: { userId: childId } }),
    body: phraseOf('family.adultBody'),
    url: '/settings/family',
  });
}

/** Warns the families of those who turn 18 soon, once, and ends the links of those who have. */
export const followBirthdays: Job = {
  name: 'families.follow-birthdays',
  async run({ changes, database }, tenantId) {
    const due = await database.transact(tenantId, ({ db }) =>
      db
        .selectFrom('users')
        .select('id')
        .where('id', 'in', db.selectFrom('guardianships').select('childId'))
        .where(isNearlyAdult)
        .execute(),
    );
    for (const { id } of due) {
      await changes.write(tenantId, async (tx) => {
        await endLapsedLinks(tx, id);
        await warn(tx, id);
      });
    }
  },
};
