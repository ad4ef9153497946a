import { toLocal } from '@rookery/calendar';
import { sql } from 'kysely';
import {
  anyOf,
  type DomainEvents,
  mapInSlices,
  refusal,
  type Tx,
  type WriteTx,
} from '../platform/index.ts';
import { eventOf, runsEvent, type Viewer } from './access.ts';
import { audienceAmong, loadParticipants } from './audience.ts';
import { dateOf, type EventDate, isOver, keyOf, type StoredEvent } from './event.ts';
import { requireDate } from './locate.ts';

// The dates of a series are worked out, not stored. One that has attendance, a squad or duties gets
// a row of event_dates, to which those refer.

export interface RecordedDate extends EventDate {
  dateId: number;
}

/** Finds a date for its coach or a manager. */
export async function dateRunBy(
  tx: Tx,
  viewer: Viewer,
  eventId: number,
  recurrenceId: string,
): Promise<EventDate> {
  const event = await eventOf(tx, viewer, eventId);
  if (!runsEvent(viewer, event)) throw refusal('team.coachesOnly');
  return requireDate(event, recurrenceId);
}

/** Returns those of the dates that have a row. */
export async function recordedAmong({ db }: Tx, dates: EventDate[]): Promise<RecordedDate[]> {
  if (dates.length === 0) return [];
  const rows = await db
    .selectFrom('eventDates')
    .selectAll()
    .where('eventId', '=', anyOf([...new Set(dates.map(({ event }) => event.id))]))
    .where('recurrenceId', '=', anyOf([...new Set(dates.map((date) => date.recurrenceId))]))
    .execute();
  const ids = new Map(rows.map((row) => [keyOf(row.eventId, row.recurrenceId), row.id]));
  return dates.flatMap((date) => {
    const dateId = ids.get(keyOf(date.event.id, date.recurrenceId));
    return dateId ? { ...date, dateId } : [];
  });
}

/** Returns every date of these events that has a row. */
export async function recordedDatesOf({ db }: Tx, events: StoredEvent[]): Promise<RecordedDate[]> {
  const byId = new Map(events.map((event) => [event.id, event]));
  const rows = await db
    .selectFrom('eventDates')
    .selectAll()
    .where('eventId', '=', anyOf([...byId.keys()]))
    .execute();
  const dates = await mapInSlices(rows, ({ id, eventId, recurrenceId }) => {
    const event = byId.get(eventId);
    const date = event && dateOf(event, recurrenceId);
    return date ? { ...date, dateId: id } : [];
  });
  return dates.flat();
}

/** Checks no access. */
export async function recordedDateById(
  { db }: Tx,
  dateId: number,
): Promise<RecordedDate | undefined> {
  const row = await db
    .selectFrom('eventDates')
    .innerJoin('events', 'events.id', 'eventDates.eventId')
    .selectAll('events')
    .select('eventDates.recurrenceId')
    .where('eventDates.id', '=', dateId)
    .executeTakeFirst();
  const date = row && dateOf(row, row.recurrenceId);
  return date && { ...date, dateId };
}

/** Gives a date its row, if it has none yet. */
export async function record(tx: WriteTx, date: EventDate): Promise<RecordedDate> {
  const [known] = await recordedAmong(tx, [date]);
  if (known) return known;
  const row = { id: tx.nextId(), eventId: date.event.id, recurrenceId: date.recurrenceId };
  await tx.db.insertInto('eventDates').values(row).execute();
  return { ...date, dateId: row.id };
}

export function requireAhead(date: EventDate): void {
  if (date.cancelled) throw refusal('answer.eventCancelled', { title: date.title });
  if (isOver(date)) throw refusal('answer.eventOver', { title: date.title });
}

/** Has every open screen that shows this event's people fetch them again. */
export async function emitPeopleChanged(tx: WriteTx, event: StoredEvent): Promise<void> {
  const people = event.isPrivate ? await loadParticipants(tx, [event]) : [];
  tx.emit('availability:changed', audienceAmong(people, [event]), event.id);
}

/** Rows go where their dates went. Only a deletion may take the attendance of a date that is past. */
export async function moveDateRows(
  tx: WriteTx,
  { eventId, edited, follow, isDeletion }: DomainEvents['eventRevised'],
): Promise<void> {
  const rows = await tx.db
    .selectFrom('eventDates')
    .selectAll()
    .where('eventId', '=', eventId)
    .execute();
  if (rows.length === 0) return;
  const moves = await mapInSlices(rows, ({ id, recurrenceId }) => ({
    id,
    was: recurrenceId,
    ...follow(recurrenceId),
  }));
  const gone = moves.filter((move) => move.eventId === undefined);
  const now = toLocal(new Date(), edited.timeZone);
  if (!isDeletion && gone.some(({ was }) => was < now)) throw refusal('event.repeatDropsAnswers');
  await tx.db
    .deleteFrom('eventDates')
    .where('id', '=', anyOf(gone.map(({ id }) => id)))
    .execute();
  await sql`
    update event_dates set event_id = "eventId", recurrence_id = "recurrenceId"
    from json_to_recordset(${JSON.stringify(moves)}) as move (id bigint, "eventId" bigint, "recurrenceId" text)
    where tenant_id = ${tx.tenantId} and event_dates.id = move.id
      and (event_id, recurrence_id) <> ("eventId", "recurrenceId")
  `.execute(tx.db);
}

/** Returns the dates with a row that are still to come, of the events that invite a team. */
export async function recordedDatesAhead(tx: Tx, teamId: number): Promise<RecordedDate[]> {
  const events = await tx.db
    .selectFrom('events')
    .selectAll()
    .where('lastAt', '>', new Date())
    .where(sql<boolean>`${teamId} = any(user_group_ids)`)
    .execute();
  return (await recordedDatesOf(tx, events)).filter((date) => !isOver(date));
}
