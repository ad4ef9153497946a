import { type AwayPeriod, limits, type NewAwayPeriod } from '@rookery/protocol';
import { actsFor, guardianIdsOf } from '../../people/index.ts';
import { refusal, type WriteTx } from '../../platform/index.ts';
import { DAY } from '../event.ts';
import { applyPeriodsOf, earliestToday, loadPeriods } from './answers.ts';

async function emitAnswered(tx: WriteTx, userId: number): Promise<void> {
  tx.emit(
    'availability:answered',
    { userIds: [userId, ...(await guardianIdsOf(tx, [userId]))] },
    0,
  );
}

export async function addPeriod(
  tx: WriteTx,
  actorId: number,
  given: NewAwayPeriod,
): Promise<AwayPeriod> {
  const { userId = actorId, firstDay, lastDay, note = '' } = given;
  if (!(await actsFor(tx, actorId, userId))) throw refusal('away.othersForbidden');
  if (lastDay < firstDay) throw refusal('away.reversed');
  if (lastDay < earliestToday()) throw refusal('away.over');
  if (Date.parse(lastDay) - Date.parse(firstDay) >= limits.awayDays * DAY)
    throw refusal('away.tooLong', { most: limits.awayDays });
  if ((await loadPeriods(tx, [userId])).length >= limits.awayPeriods)
    throw refusal('away.tooMany', { most: limits.awayPeriods });
  const period = { id: tx.nextId(), userId, firstDay, lastDay, note };
  await tx.db.deleteFrom('awayPeriods').where('lastDay', '<', earliestToday()).execute();
  await tx.db.insertInto('awayPeriods').values(period).execute();
  await applyPeriodsOf(tx, [userId]);
  await emitAnswered(tx, userId);
  return period;
}

export async function removePeriod(tx: WriteTx, actorId: number, id: number): Promise<void> {
  const period = await tx.db
    .selectFrom('awayPeriods')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirst();
  if (!period || !(await actsFor(tx, actorId, period.userId))) throw refusal('away.notFound');
  await tx.db.deleteFrom('awayPeriods').where('id', '=', id).execute();
  await applyPeriodsOf(tx, [period.userId], [period]);
  await emitAnswered(tx, period.userId);
}
