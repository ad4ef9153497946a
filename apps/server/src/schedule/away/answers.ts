import { addDays, addMinutes } from '@rookery/calendar';
import type { AwayPeriod } from '@rookery/protocol';
import {
  anyOf,
  forEachInSlices,
  mapInSlices,
  type Tx,
  type WriteTx,
} from '../../platform/index.ts';
import { isInvited } from '../access.ts';
import { type Answer, loadAnswers } from '../answers.ts';
import { loadParticipants } from '../audience.ts';
import { saveAnswers } from '../availability/places.ts';
import { DAY, dateOf, datesOf, type EventDate, isOver, keyOf, type StoredEvent } from '../event.ts';

// An away period gives ordinary answers, so that counts, waiting lists and reminders need not know
// of it. Such an answer's turn is the period's id. Both come from the tenant's one counter, so an
// answer with a later turn was given in spite of the period, and stands.

/** A period is over once its last day has ended in every zone. */
export function earliestToday(): string {
  return new Date(Date.now() - DAY / 2).toISOString().slice(0, 10);
}

export function loadPeriods({ db }: Tx, userIds?: number[]): Promise<AwayPeriod[]> {
  return db
    .selectFrom('awayPeriods')
    .select(['id', 'userId', 'firstDay', 'lastDay', 'note'])
    .where('lastDay', '>=', earliestToday())
    .$if(userIds !== undefined, (query) => query.where('userId', '=', anyOf(userIds ?? [])))
    .orderBy('firstDay')
    .execute();
}

function covers({ firstDay, lastDay }: AwayPeriod, { start, end, allDay }: EventDate): boolean {
  const lastMoment = allDay ? addDays(end, -1) : addMinutes(end, end > start ? -1 : 0);
  return start.slice(0, 10) <= lastDay && lastMoment.slice(0, 10) >= firstDay;
}

/** Finds the dates to come that lie in one of the periods, or that one of them has answered. */
async function datesTouched(
  { db }: Tx,
  events: StoredEvent[],
  periods: AwayPeriod[],
): Promise<EventDate[]> {
  const answered = await db
    .selectFrom('answers')
    .select(['eventId', 'recurrenceId'])
    .where('userId', '=', anyOf(periods.map(({ userId }) => userId)))
    .where('turn', '=', anyOf(periods.map(({ id }) => id)))
    .execute();
  const answeredOf = Map.groupBy(answered, ({ eventId }) => eventId);
  const dates = new Map<string, EventDate>();
  const add = (date?: EventDate): unknown =>
    date && !isOver(date) && dates.set(keyOf(date.event.id, date.recurrenceId), date);
  await forEachInSlices(events, (event) => {
    for (const { recurrenceId } of answeredOf.get(event.id) ?? []) add(dateOf(event, recurrenceId));
  });
  for (const period of periods) {
    const window = {
      from: new Date(Date.parse(period.firstDay) - DAY),
      to: new Date(Date.parse(period.lastDay) + 2 * DAY),
    };
    await forEachInSlices(events, (event) => {
      for (const date of datesOf(event, window)) if (covers(period, date)) add(date);
    });
  }
  return [...dates.values()];
}

/** Makes the answers to these events agree with the periods, and takes back those of `removed`. */
export async function applyPeriods(
  tx: WriteTx,
  events: StoredEvent[],
  periods: AwayPeriod[],
  removed: AwayPeriod[] = [],
): Promise<void> {
  const all = [...periods, ...removed];
  const asking = events.filter((event) => event.tracksAvailability);
  if (all.length === 0 || asking.length === 0) return;
  const dates = await datesTouched(tx, asking, all);
  if (dates.length === 0) return;
  const userIds = [...new Set(all.map(({ userId }) => userId))];
  const [people, answersTo] = await Promise.all([
    loadParticipants(tx, asking, userIds),
    loadAnswers(tx, dates),
  ]);
  const personOf = new Map(people.map((person) => [person.userId, person]));
  const periodIds = new Set(all.map(({ id }) => id));

  const updates = await mapInSlices(dates, (date) => {
    const before = answersTo(date);
    const inForce = periods.filter((period) => {
      const person = personOf.get(period.userId);
      return person && isInvited(person, date.event) && covers(period, date);
    });
    const holds = ({ turn }: Answer): boolean =>
      !periodIds.has(turn) || inForce.some(({ id }) => id === turn);
    const after = new Map(before.filter(holds).map((answer) => [answer.userId, answer]));
    for (const { id: turn, userId, note } of inForce) {
      const given = after.get(userId);
      if (given && (given.standing === 'notGoing' || given.turn > turn)) continue;
      const { event, recurrenceId } = date;
      after.set(userId, {
        eventId: event.id,
        recurrenceId,
        userId,
        standing: 'notGoing',
        note,
        turn,
        answeredBy: null,
      });
    }
    return { date, before, after: [...after.values()] };
  });
  await saveAnswers(tx, people, updates);
}

/** Applies the periods of these people to every event to come. */
export async function applyPeriodsOf(
  tx: WriteTx,
  userIds: number[],
  removed: AwayPeriod[] = [],
): Promise<void> {
  const periods = await loadPeriods(tx, userIds);
  if (periods.length + removed.length === 0) return;
  const events = await tx.db
    .selectFrom('events')
    .selectAll()
    .where('tracksAvailability', '=', true)
    .where('lastAt', '>', new Date())
    .execute();
  await applyPeriods(tx, events, periods, removed);
}
