import {
  type AttendanceCounts,
  type AttendanceMark,
  limits,
  type Season,
  type SeasonQuery,
} from '@rookery/protocol';
import { writeCsv } from '@rookery/sheets';
import { sql } from 'kysely';
import {
  anyOf,
  groupInSlices,
  mapInSlices,
  refusal,
  sortInSlices,
  type Tx,
} from '../../platform/index.ts';
import { requireTeams } from '../../teams/index.ts';
import { runsEvent, type Viewer } from '../access.ts';
import { type RecordedDate, recordedDatesOf } from '../date-rows.ts';
import { byStart, DAY } from '../event.ts';

interface Marked {
  dateId: number;
  userId: number;
  mark: AttendanceMark;
  firstName: string;
  lastName: string;
}

/** The dates that have marks, in order, and each player's marks, by last name. */
interface Register {
  dates: (RecordedDate & { marks: Marked[] })[];
  players: (Marked & { marks: Marked[] })[];
}

const alphabet = new Intl.Collator('en');

async function datesIn(
  tx: Tx,
  { userGroupId, typeId, firstDay, lastDay }: SeasonQuery,
): Promise<RecordedDate[]> {
  const years = limits.scheduleQueryYears;
  if (lastDay < firstDay) throw refusal('attendance.rangeReversed');
  if (Date.parse(lastDay) - Date.parse(firstDay) > years * 366 * DAY)
    throw refusal('schedule.rangeTooLong', { years });
  const events = await tx.db
    .selectFrom('events')
    .selectAll()
    // The days are on each event's own clock, which is less than a day from UTC.
    .where('lastAt', '>=', new Date(Date.parse(firstDay) - DAY))
    .where('firstAt', '<', new Date(Date.parse(lastDay) + 2 * DAY))
    .where('id', 'in', tx.db.selectFrom('eventDates').select('eventId'))
    .$if(userGroupId !== undefined, (query) =>
      query.where(sql<boolean>`${userGroupId} = any(user_group_ids)`),
    )
    .execute();
  return (await recordedDatesOf(tx, events)).filter((date) => {
    const day = date.start.slice(0, 10);
    return (
      !date.cancelled &&
      firstDay <= day &&
      day <= lastDay &&
      (typeId ?? date.typeId) === date.typeId
    );
  });
}

export async function loadRegister(tx: Tx, viewer: Viewer, query: SeasonQuery): Promise<Register> {
  const teamIds = query.userGroupId ? [query.userGroupId] : [];
  if (!runsEvent(viewer, { userGroupIds: teamIds })) throw refusal('team.coachesOnly');
  await requireTeams(tx, teamIds);
  const dates = await sortInSlices(await datesIn(tx, query), byStart);
  // Of an event for several teams, only this team's own players count.
  const ownDates = dates.filter(
    ({ event }) => teamIds.length === 0 || event.userGroupIds.length === 1,
  );
  const roster = tx.db
    .selectFrom('userGroupMembers')
    .select('userId')
    .where('userGroupId', '=', anyOf(teamIds));
  const marks = await tx.db
    .selectFrom('attendance')
    .innerJoin('users', 'users.id', 'attendance.userId')
    .select(['dateId', 'attendance.userId', 'mark', 'firstName', 'lastName'])
    .where('dateId', '=', anyOf(dates.map(({ dateId }) => dateId)))
    .where((eb) =>
      eb.or([
        eb('dateId', '=', anyOf(ownDates.map(({ dateId }) => dateId))),
        eb('attendance.userId', 'in', roster),
      ]),
    )
    .execute();
  const byDate = await groupInSlices(marks, ({ dateId }) => dateId);
  const byPlayer = await groupInSlices(marks, ({ userId }) => userId);
  const players = [...byPlayer.values()].flatMap((own) =>
    own[0] ? { ...own[0], marks: own } : [],
  );
  const nameOf = ({ firstName, lastName }: Marked): string => `${lastName} ${firstName}`.trim();
  return {
    dates: dates
      .map((date) => ({ ...date, marks: byDate.get(date.dateId) ?? [] }))
      .filter((date) => date.marks.length > 0),
    players: await sortInSlices(players, (a, b) => alphabet.compare(nameOf(a), nameOf(b))),
  };
}

function countsOf(marks: Marked[]): AttendanceCounts {
  const counts = { present: 0, late: 0, excused: 0, absent: 0 };
  for (const { mark } of marks) counts[mark]++;
  return counts;
}

export async function totalsOf({ dates, players }: Register): Promise<Season> {
  return {
    dates: await mapInSlices(dates, ({ event, recurrenceId, title, start, marks }) => ({
      eventId: event.id,
      recurrenceId,
      title,
      start,
      counts: countsOf(marks),
    })),
    players: await mapInSlices(players, ({ userId, marks }) => ({
      userId,
      counts: countsOf(marks),
    })),
  };
}

function* rowsOf({ dates, players }: Register): Generator<string[]> {
  const headings = dates.map(({ start, title }) => `${start.replace('T', ' ')} ${title}`);
  yield ['Last name', 'First name', 'Present', 'Late', 'Excused', 'Absent', ...headings];
  for (const { lastName, firstName, marks } of players) {
    const byDate = new Map(marks.map(({ dateId, mark }) => [dateId, mark]));
    const totals = Object.values(countsOf(marks)).map(String);
    yield [lastName, firstName, ...totals, ...dates.map(({ dateId }) => byDate.get(dateId) ?? '')];
  }
}

export function asCsv(register: Register): Iterable<string> {
  return writeCsv(rowsOf(register));
}
