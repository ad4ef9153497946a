import {
  endFor,
  hasOccurrence,
  recurrenceIdOn,
  recurrenceOf,
  type Series,
  startDays,
  tally,
} from './series.ts';
import { dayOf, formatDay, isDate, LAST_DAY, toDay, toWall } from './wall-clock.ts';
import { instantOf, wallAt } from './zone.ts';

/** How one occurrence differs from its series. Extend it with a title, a place and so on. */
export interface Exception {
  /** The occurrence's original local start. It stays the same when the occurrence is moved. */
  recurrenceId: string;
  /** Where it was moved to, in the series' zone. A start alone keeps the series' length. */
  start?: string | null;
  end?: string | null;
  /** Called off, and still shown. */
  cancelled?: boolean;
  /** Gone from the series, as by an EXDATE. */
  removed?: boolean;
}

export interface Occurrence<E extends Exception = Exception> {
  recurrenceId: string;
  allDay: boolean;
  /** Local to the series' zone. Show an all-day occurrence by these dates, not by its instants. */
  start: string;
  end: string;
  /** ISO instants. */
  startAt: string;
  endAt: string;
  cancelled: boolean;
  exception: E | undefined;
}

export interface Window {
  from: Date;
  /** Exclusive. */
  to: Date;
  /** The viewer's zone, whose midnights decide which all-day occurrences fall in the window. */
  timeZone?: string;
}

/** The occurrences that overlap the window, by start. Nothing outside the window is generated. */
export function expand<E extends Exception>(
  series: Series,
  window: Window,
  exceptions: readonly E[] = [],
): Occurrence<E>[] {
  const length = toDay(series.end) - toDay(series.start);
  // No zone is a whole day from UTC, and no change of the clocks skips more than a day.
  const from = dayOf(window.from.getTime()) - 2;
  const to = dayOf(window.to.getTime()) + 1;
  const byId = new Map(exceptions.map((exception) => [exception.recurrenceId, exception]));
  const inPlace = [...startDays(recurrenceOf(series), from - length, to)]
    .map((day) => recurrenceIdOn(series, day))
    .filter((id) => !byId.get(id)?.removed && !isMoved(byId.get(id)))
    .map((id) => build(series, id, byId.get(id)));
  const nearby = exceptions.filter(isMoved).filter((exception) => {
    const { start, end } = timesOf(series, exception.recurrenceId, exception);
    return toDay(start) <= to && toDay(end) >= from;
  });
  return [...inPlace, ...movedOccurrences(series, nearby)]
    .filter((occurrence) => overlaps(occurrence, window))
    .sort(byStart);
}

/** One occurrence with its exception applied, or null if the series has no such occurrence. */
export function findOccurrence<E extends Exception>(
  series: Series,
  recurrenceId: string,
  exceptions: readonly E[] = [],
): Occurrence<E> | null {
  const exception = exceptions.find((each) => each.recurrenceId === recurrenceId);
  if (exception?.removed || !hasOccurrence(series, recurrenceId)) return null;
  return build(series, recurrenceId, exception);
}

/** The first occurrence that starts strictly after an instant and is not cancelled. */
export function nextOccurrence<E extends Exception>(
  series: Series,
  after: Date,
  exceptions: readonly E[] = [],
): Occurrence<E> | null {
  const isNext = ({ cancelled, startAt }: Occurrence): boolean =>
    !cancelled && Date.parse(startAt) > after.getTime();
  const byId = new Map(exceptions.map((exception) => [exception.recurrenceId, exception]));
  const from = dayOf(after.getTime()) - 2;
  const earliest = formatDay(from);
  const candidates: Occurrence<E>[] = [];
  const moved = exceptions
    .filter((each) => isMoved(each) && !each.cancelled && startOf(each) >= earliest)
    .sort((a, b) => (startOf(a) < startOf(b) ? -1 : 1));
  // Local times and instants can differ in order, but not by days, so later ones are not built.
  let lastDay = LAST_DAY;
  for (const exception of moved) {
    const day = toDay(startOf(exception));
    if (day > lastDay) break;
    if (candidates.push(...movedOccurrences(series, [exception]).filter(isNext)) > 0) {
      lastDay = Math.min(lastDay, day + 2);
    }
  }
  for (const day of startDays(recurrenceOf(series), from, LAST_DAY)) {
    const id = recurrenceIdOn(series, day);
    const exception = byId.get(id);
    if (exception?.removed || exception?.cancelled || isMoved(exception)) continue;
    const occurrence = build(series, id, exception);
    if (!isNext(occurrence)) continue;
    candidates.push(occurrence);
    break;
  }
  return candidates.sort(byStart)[0] ?? null;
}

/**
 * Instants between which every occurrence lies, moved ones included, for an index; `endAt` is null
 * for an endless series. To find all-day events for a viewer in another zone, look 26 hours wider.
 */
export function seriesSpan(
  series: Series,
  exceptions: readonly Exception[] = [],
): { startAt: Date; endAt: Date | null } {
  const recurrence = recurrenceOf(series);
  const endless = recurrence.count === undefined && recurrence.untilDay === LAST_DAY;
  const lastDay = endless ? recurrence.firstDay : tally(recurrence, LAST_DAY).lastDay;
  const outermost = [
    ...[recurrence.firstDay, lastDay].map((day) => build(series, recurrenceIdOn(series, day))),
    ...movedOccurrences(series, exceptions),
  ];
  const startAt = new Date(Math.min(...outermost.map((each) => Date.parse(each.startAt))));
  const endAt = new Date(Math.max(...outermost.map((each) => Date.parse(each.endAt))));
  return { startAt, endAt: endless ? null : endAt };
}

function startOf({ start, recurrenceId }: Exception): string {
  return start ?? recurrenceId;
}

function isMoved(exception: Exception | undefined): boolean {
  return Boolean(exception?.start || exception?.end) && !exception?.removed;
}

function movedOccurrences<E extends Exception>(
  series: Series,
  exceptions: readonly E[],
): Occurrence<E>[] {
  return exceptions
    .filter((exception) => isMoved(exception) && hasOccurrence(series, exception.recurrenceId))
    .map((exception) => build(series, exception.recurrenceId, exception));
}

function build<E extends Exception>(
  series: Series,
  recurrenceId: string,
  exception?: E,
): Occurrence<E> {
  const { start, end } = timesOf(series, recurrenceId, exception);
  const allDay = isDate(start);
  const startAt = instantOf(toWall(start), series.timeZone);
  // A start that the clocks skip moves forward, and takes its end along.
  const skipped = allDay ? 0 : wallAt(startAt, series.timeZone) - toWall(start);
  const endAt = instantOf(toWall(end) + skipped, series.timeZone);
  return {
    recurrenceId,
    allDay,
    start,
    end,
    startAt: new Date(startAt).toISOString(),
    endAt: new Date(endAt).toISOString(),
    cancelled: exception?.cancelled ?? false,
    exception,
  };
}

function timesOf(
  series: Series,
  recurrenceId: string,
  exception: Exception | undefined,
): { start: string; end: string } {
  const start = exception?.start ?? recurrenceId;
  return { start, end: exception?.end ?? endFor(series, start) };
}

function overlaps(occurrence: Occurrence, { from, to, timeZone }: Window): boolean {
  const floats = occurrence.allDay && timeZone;
  const start = floats
    ? instantOf(toWall(occurrence.start), floats)
    : Date.parse(occurrence.startAt);
  const end = floats ? instantOf(toWall(occurrence.end), floats) : Date.parse(occurrence.endAt);
  return start < to.getTime() && (end > from.getTime() || start === from.getTime());
}

function byStart(a: Occurrence, b: Occurrence): number {
  return Number(a.startAt > b.startAt) - Number(a.startAt < b.startAt);
}
