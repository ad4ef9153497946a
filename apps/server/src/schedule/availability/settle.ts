import { toLocal } from '@rookery/calendar';
import { sql } from 'kysely';
import {
  anyOf,
  type DomainEvents,
  forEachInSlices,
  mapInSlices,
  refusal,
  type WriteTx,
} from '../../platform/index.ts';
import { isInvited } from '../access.ts';
import { loadAnswers } from '../answers.ts';
import { loadParticipants } from '../audience.ts';
import { dateOf, type EventDate, isOver, type StoredEvent } from '../event.ts';
import { saveAnswers } from './places.ts';

function answeredDates(
  { db }: WriteTx,
  eventIds: number[],
): Promise<{ eventId: number; recurrenceId: string }[]> {
  return db
    .selectFrom('answers')
    .select(['eventId', 'recurrenceId'])
    .distinct()
    .where('eventId', '=', anyOf(eventIds))
    .execute();
}

/**
 * For the dates still to come, drops the answers of those who are no longer invited and fills the
 * free places. What is over stays as a record.
 */
async function settle(tx: WriteTx, events: StoredEvent[], leavingTeamId?: number): Promise<void> {
  const byId = new Map(events.map((event) => [event.id, event]));
  const answered = await answeredDates(tx, [...byId.keys()]);
  const dates: EventDate[] = [];
  await forEachInSlices(answered, ({ eventId, recurrenceId }) => {
    const event = byId.get(eventId);
    const date = event && dateOf(event, recurrenceId);
    if (date && !isOver(date)) dates.push(date);
  });
  if (dates.length === 0) return;
  const [loaded, answersTo] = await Promise.all([
    loadParticipants(tx, events),
    loadAnswers(tx, dates),
  ]);
  const people = await mapInSlices(loaded, (person) => ({
    ...person,
    userGroupIds: person.userGroupIds.filter((id) => id !== leavingTeamId),
  }));
  const personOf = new Map(people.map((person) => [person.userId, person]));
  const updates = await mapInSlices(dates, (date) => {
    const before = answersTo(date);
    const after = before.filter(({ userId }) => {
      const person = personOf.get(userId);
      return person && isInvited(person, date.event);
    });
    return { date, before, after };
  });
  await saveAnswers(tx, people, updates);
}

/** Answers go where their occurrences went. Only a deletion may take those of a date that is past. */
export async function followRevision(
  tx: WriteTx,
  { eventId, edited, follow, isDeletion }: DomainEvents['eventRevised'],
): Promise<void> {
  const answered = await answeredDates(tx, [eventId]);
  const followed = await mapInSlices(answered, ({ recurrenceId: was }) => ({
    was,
    ...follow(was),
  }));
  const moves = followed.filter(
    (move) => move.eventId !== eventId || move.recurrenceId !== move.was,
  );
  const now = toLocal(new Date(), edited.timeZone);
  if (!isDeletion && moves.some((move) => move.eventId === undefined && move.was < now)) {
    throw refusal('event.repeatDropsAnswers');
  }
  // A new id may be another's old one. Sorting holds each insert back until all deletes are done.
  await sql`
    with taken as (
      delete from answers using json_to_recordset(${JSON.stringify(moves)})
        as move (was text, "eventId" bigint, "recurrenceId" text)
      where tenant_id = ${tx.tenantId} and event_id = ${eventId} and recurrence_id = was
      returning "eventId", "recurrenceId", user_id, standing, note, turn, answered_by)
    insert into answers (event_id, recurrence_id, user_id, standing, note, turn, answered_by)
    select * from taken where "eventId" is not null order by turn
  `.execute(tx.db);
  await settle(tx, [edited]);
}

export async function settleTeam(
  tx: WriteTx,
  teamId: number,
  { isLeaving }: { isLeaving: boolean },
): Promise<void> {
  const events = await tx.db
    .selectFrom('events')
    .selectAll()
    .where('lastAt', '>', new Date())
    .where(sql<boolean>`${teamId} = any(user_group_ids)`)
    .execute();
  if (events.length > 0) await settle(tx, events, isLeaving ? teamId : undefined);
}

export async function eraseAnswers(tx: WriteTx, userId: number): Promise<void> {
  const answered = tx.db.selectFrom('answers').select('eventId').where('userId', '=', userId);
  const events = await tx.db
    .selectFrom('events')
    .selectAll()
    .where('lastAt', '>', new Date())
    .where('id', 'in', answered)
    .execute();
  await settle(tx, events);
  await tx.db.deleteFrom('answers').where('userId', '=', userId).execute();
}
