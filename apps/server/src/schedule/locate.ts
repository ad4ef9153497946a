import { nextOccurrence, seriesSpan } from '@rookery/calendar';
import { mapInSlices, refusal, type Tx } from '../platform/index.ts';
import { type Viewer, visibleEvents } from './access.ts';
import {
  byStart,
  DAY,
  dateOf,
  datesOf,
  detailed,
  type EventDate,
  isOver,
  type StoredEvent,
} from './event.ts';

export function requireDate(event: StoredEvent, recurrenceId: string): EventDate {
  const date = dateOf(event, recurrenceId);
  if (!date) throw refusal('occurrence.notFound');
  return date;
}

/** Finds the date that is on now, or else the next that is not cancelled. */
export function upcomingDate(event: StoredEvent, now = new Date()): EventDate | undefined {
  const next = nextOccurrence(event, now, event.exceptions);
  const current = datesOf(event, { from: now, to: new Date(now.getTime() + 1) });
  return [...current, ...(next ? [detailed(event, next)] : [])].find((date) => !date.cancelled);
}

/** For a series with nothing to come, finds its next cancelled date, or else its last. */
function nearestDate(event: StoredEvent): EventDate | undefined {
  const { startAt, endAt } = seriesSpan(event, event.exceptions);
  const now = Date.now();
  const from = new Date(Math.min(now, endAt?.getTime() ?? now) - 400 * DAY);
  const dates = datesOf(event, { from, to: new Date(Math.max(now, +startAt) + 400 * DAY) });
  return dates.find((date) => !isOver(date)) ?? dates.at(-1);
}

/**
 * Finds the date that a link or a card means. Links outlive edits, so this looks through every part of a
 * split series, and takes the same day if the time has changed.
 */
export async function locateDate(
  tx: Tx,
  viewer: Viewer,
  eventId: number,
  recurrenceId?: string,
): Promise<EventDate> {
  const family = await visibleEvents(tx, viewer)
    .where('familyId', '=', tx.db.selectFrom('events').select('familyId').where('id', '=', eventId))
    .execute();
  const named = family.find((event) => event.id === eventId);
  if (!named) throw refusal('event.notFound');
  const parts = [named, ...family.filter((event) => event !== named)];
  const day = recurrenceId?.slice(0, 10);
  const [found] = day
    ? (await mapInSlices(parts, (event) => dateOf(event, day + event.start.slice(10)) ?? [])).flat()
    : (await mapInSlices(parts, (event) => upcomingDate(event) ?? [])).flat().sort(byStart);
  const date = found ?? (day && named.rrule ? undefined : nearestDate(named));
  if (!date) throw refusal('occurrence.notFound');
  return date;
}
