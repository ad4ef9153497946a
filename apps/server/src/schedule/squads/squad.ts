import type { SquadMember } from '@rookery/protocol';
import { fullName } from '../../people/index.ts';
import { anyOf, phraseOf, refusal, type Tx, type WriteTx } from '../../platform/index.ts';
import { isInvited } from '../access.ts';
import { loadParticipants } from '../audience.ts';
import { loadAttendees } from '../availability/attendees.ts';
import {
  emitPeopleChanged,
  type RecordedDate,
  record,
  recordedAmong,
  requireAhead,
} from '../date-rows.ts';
import type { EventDate } from '../event.ts';
import { tell } from '../tell.ts';

/** Reads the squads of these dates in one query, by the id of each date's row. */
export async function loadSquads(
  { db }: Tx,
  dates: RecordedDate[],
): Promise<Map<number, SquadMember[]>> {
  if (dates.length === 0) return new Map();
  const rows = await db
    .selectFrom('squadMembers')
    .innerJoin('eventDates', 'eventDates.id', 'squadMembers.dateId')
    .innerJoin('users', 'users.id', 'squadMembers.userId')
    .select(['dateId', 'squadMembers.userId'])
    .select((eb) =>
      eb
        .selectFrom('answers')
        .select('standing')
        .whereRef('answers.eventId', '=', 'eventDates.eventId')
        .whereRef('answers.recurrenceId', '=', 'eventDates.recurrenceId')
        .whereRef('answers.userId', '=', 'squadMembers.userId')
        .as('standing'),
    )
    .where('dateId', '=', anyOf(dates.map(({ dateId }) => dateId)))
    .orderBy('lastName')
    .orderBy('firstName')
    .execute();
  return new Map(
    [...Map.groupBy(rows, ({ dateId }) => dateId)].map(([dateId, members]) => [
      dateId,
      members.map(({ userId, standing }) => ({ userId, hasDroppedOut: standing === 'notGoing' })),
    ]),
  );
}

export async function squadIdsOf(tx: Tx, date: EventDate): Promise<number[]> {
  const [squad = []] = (await loadSquads(tx, await recordedAmong(tx, [date]))).values();
  return squad.map(({ userId }) => userId);
}

async function drop({ db }: WriteTx, dateId: number, userIds: number[]): Promise<void> {
  await db
    .deleteFrom('squadMembers')
    .where('dateId', '=', dateId)
    .where('userId', '=', anyOf(userIds))
    .execute();
}

export async function pickSquad(
  tx: WriteTx,
  actorId: number,
  date: EventDate,
  userIds: number[],
): Promise<void> {
  requireAhead(date);
  const { title } = date;
  const [attendees, before] = await Promise.all([loadAttendees(tx, date), squadIdsOf(tx, date)]);
  const added = [...new Set(userIds).difference(new Set(before))];
  const removed = [...new Set(before).difference(new Set(userIds))];
  const byId = new Map(attendees.map((attendee) => [attendee.userId, attendee]));
  for (const userId of added) {
    const attendee = byId.get(userId);
    if (!attendee) throw refusal('event.notInvited', { title });
    if (attendee.standing === 'notGoing')
      throw refusal('squad.notAvailable', { name: fullName(attendee) });
  }
  if (added.length + removed.length === 0) return;

  const { dateId } = await record(tx, date);
  await drop(tx, dateId, removed);
  if (added.length > 0)
    await tx.db
      .insertInto('squadMembers')
      .values(added.map((userId) => ({ dateId, userId })))
      .execute();
  // Someone who has dropped out knows already that they are not playing.
  const isNews = (userId: number): boolean =>
    userId !== actorId && byId.get(userId)?.standing !== 'notGoing';
  await tell(tx, date, added.filter(isNews), phraseOf('eventNotice.picked', { title }));
  await tell(tx, date, removed.filter(isNews), phraseOf('eventNotice.dropped', { title }));
  await emitPeopleChanged(tx, date.event);
}

/** Takes those who are no longer invited out of these dates' squads. */
export async function dropUninvited(tx: WriteTx, dates: RecordedDate[]): Promise<void> {
  const squads = await loadSquads(tx, dates);
  if (squads.size === 0) return;
  const people = await loadParticipants(
    tx,
    dates.map(({ event }) => event),
  );
  const byId = new Map(people.map((person) => [person.userId, person]));
  for (const { dateId, event } of dates) {
    const leftIds = (squads.get(dateId) ?? []).flatMap(({ userId }) => {
      const person = byId.get(userId);
      return person && isInvited(person, event) ? [] : userId;
    });
    if (leftIds.length === 0) continue;
    await drop(tx, dateId, leftIds);
    await emitPeopleChanged(tx, event);
  }
}
