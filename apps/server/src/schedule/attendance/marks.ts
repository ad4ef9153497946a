import type { AttendanceEntry, AttendanceMark, Standing } from '@rookery/protocol';
import { anyOf, refusal, type Tx, type WriteTx } from '../../platform/index.ts';
import { loadAttendees } from '../availability/attendees.ts';
import { emitPeopleChanged, record, recordedAmong } from '../date-rows.ts';
import type { EventDate } from '../event.ts';
import { squadIdsOf } from '../squads/squad.ts';

/** Someone who was left on the waiting list could not have come, so nothing is counted for them. */
const expected: Record<Standing, AttendanceMark | null> = {
  going: 'present',
  waiting: null,
  maybe: 'absent',
  notGoing: 'excused',
};

async function coachIdsOf({ db }: Tx, { event }: EventDate): Promise<Set<number>> {
  const rows = await db
    .selectFrom('userGroupMembers')
    .select('userId')
    .where('userGroupId', '=', anyOf(event.userGroupIds))
    .where('isCoach', '=', true)
    .execute();
  return new Set(rows.map(({ userId }) => userId));
}

async function savedMarks(tx: Tx, date: EventDate): Promise<Map<number, AttendanceMark>> {
  const ids = (await recordedAmong(tx, [date])).map(({ dateId }) => dateId);
  const rows = await tx.db
    .selectFrom('attendance')
    .selectAll()
    .where('dateId', '=', anyOf(ids))
    .execute();
  return new Map(rows.map(({ userId, mark }) => [userId, mark]));
}

/** Lists the invited, and whoever was marked and has left since. */
export async function loadAttendance(
  tx: Tx,
  date: EventDate,
): Promise<{ entries: AttendanceEntry[]; isSaved: boolean }> {
  const [attendees, saved, squadIds, coachIds] = await Promise.all([
    loadAttendees(tx, date),
    savedMarks(tx, date),
    squadIdsOf(tx, date),
    coachIdsOf(tx, date),
  ]);
  if (saved.size > 0) {
    const userIds = new Set([...attendees.map(({ userId }) => userId), ...saved.keys()]);
    return {
      entries: [...userIds].map((userId) => ({ userId, mark: saved.get(userId) ?? null })),
      isSaved: true,
    };
  }

  function suggestion(userId: number, standing: Standing | null): AttendanceMark | null {
    if (standing !== 'notGoing' && squadIds.length > 0)
      return squadIds.includes(userId) ? 'present' : null;
    if (coachIds.has(userId)) return null;
    if (standing) return expected[standing];
    return date.event.tracksAvailability ? 'absent' : 'present';
  }
  const entries = attendees.map(({ userId, standing }) => ({
    userId,
    mark: suggestion(userId, standing),
  }));
  return { entries, isSaved: false };
}

export async function markAttendance(
  tx: WriteTx,
  date: EventDate,
  entries: AttendanceEntry[],
): Promise<void> {
  const { title } = date;
  if (date.cancelled) throw refusal('answer.eventCancelled', { title });
  const listed = new Set((await loadAttendance(tx, date)).entries.map(({ userId }) => userId));
  const marks = new Map(entries.map(({ userId, mark }) => [userId, mark]));
  if (!listed.isSupersetOf(marks)) throw refusal('event.notInvited', { title });

  const { dateId } = await record(tx, date);
  await tx.db
    .deleteFrom('attendance')
    .where('dateId', '=', dateId)
    .where('userId', '=', anyOf([...marks.keys()]))
    .execute();
  const rows = [...marks].flatMap(([userId, mark]) => (mark ? { dateId, userId, mark } : []));
  if (rows.length > 0) await tx.db.insertInto('attendance').values(rows).execute();
  await emitPeopleChanged(tx, date.event);
}
