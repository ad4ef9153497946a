import { CalendarError } from './error.ts';
import { daysOf, firstDayOf, type Pattern, patternOf, runsOf } from './pattern.ts';
import { formatRule, parseRule, type Rule } from './rule.ts';
import {
  DAY,
  dayOf,
  formatDay,
  formatWall,
  isDate,
  LAST_DAY,
  toDay,
  toWall,
  tryWall,
} from './wall-clock.ts';
import { instantOf, isTimeZone, wallAt } from './zone.ts';

/** When an event happens. One without a rule is a series of one. */
export interface Series {
  /** Local, `2027-05-08T14:30`; for an all-day event a date, `2027-05-08`. */
  start: string;
  /** In the same form as `start`, and exclusive: a one-day event ends on the next date. */
  end: string;
  timeZone: string;
  /** As in RFC 5545, the start is always the first occurrence, whether the rule picks it or not. */
  rrule?: string | null;
}

/** A series in numbers. */
export interface Recurrence {
  firstDay: number;
  /** No occurrence starts after this day, though a count may end them sooner. */
  untilDay: number;
  count: number | undefined;
  pattern: Pattern | null;
  /** The day on which the count runs out, once that has been worked out. */
  countedOutOn?: number;
}

// Occurrences that began before a window reach into it, so their length bounds a query's cost.
const MAX_REPEATING_DAYS = 366;

// A request asks about one series up to thousands of times, once for each date that was changed or
// answered. The latest few are remembered, so that a rule is parsed and counted out only once.
const recent = new Map<string, Recurrence>();
const MAX_RECENT = 32;

/** Validates a series from outside and returns it in the form to store. */
export function checkSeries(series: Series): Required<Series> {
  const { timeZone } = series;
  const allDay = isDate(series.start);
  const start = formatWall(toWall(series.start), allDay);
  const end = formatWall(toWall(series.end), allDay);
  const rule = series.rrule ? parseRule(series.rrule) : null;
  if (!isTimeZone(timeZone)) refuse(`"${timeZone}" is not a time zone like Europe/Berlin.`);
  if (allDay !== isDate(series.end)) refuse('Give both the start and the end a time, or neither.');
  if (end < start) refuse('The event ends before it starts.');
  if (allDay && end === start) refuse('An all-day event must last at least one day.');
  if (toDay(end) > LAST_DAY) refuse('The event is too far in the future.');
  if (rule && toDay(end) - toDay(start) > MAX_REPEATING_DAYS) {
    refuse(`A repeating event can last ${MAX_REPEATING_DAYS} days at most.`);
  }
  if (rule && untilDayOf(series, rule) < toDay(start)) {
    refuse('The repeat ends before the event starts.');
  }
  return { start, end, timeZone, rrule: rule && formatRule(rule) };
}

/** Moves the start to the first date that the rule picks: "Tuesdays", entered on a Monday. */
export function alignToRule(series: Series): Series {
  const { pattern, firstDay, untilDay } = recurrenceOf(series);
  if (!pattern) return series;
  const day = firstDayOf(pattern, firstDay, untilDay) ?? refuse('No date fits this repeat.');
  return { ...series, ...timesOn(series, day) };
}

/** Whether the series has an occurrence whose original local start is `recurrenceId`. */
export function hasOccurrence(series: Series, recurrenceId: string): boolean {
  const wall = tryWall(recurrenceId);
  if (wall === null || recurrenceId !== recurrenceIdOn(series, dayOf(wall))) return false;
  return occursOn(recurrenceOf(series), dayOf(wall));
}

/** The last date on which the rule's UNTIL lets an occurrence start, or null without an UNTIL. */
export function untilDate(series: Series): string | null {
  const rule = series.rrule ? parseRule(series.rrule) : null;
  return rule?.until ? formatDay(untilDayOf(series, rule)) : null;
}

export function recurrenceOf(series: Series): Recurrence {
  const firstDay = toDay(series.start);
  if (!series.rrule) return { firstDay, untilDay: firstDay, count: 1, pattern: null };
  const key = `${series.start} ${series.timeZone} ${series.rrule}`;
  const known = recent.get(key);
  if (known) return known;
  const rule = parseRule(series.rrule);
  const untilDay = Math.max(firstDay, untilDayOf(series, rule));
  const recurrence = { firstDay, untilDay, count: rule.count, pattern: patternOf(rule, firstDay) };
  if (recent.size === MAX_RECENT) recent.clear();
  recent.set(key, recurrence);
  return recurrence;
}

/** The days from `from` to `to` inclusive on which an occurrence starts. */
export function* startDays(recurrence: Recurrence, from: number, to: number): Generator<number> {
  const { firstDay, untilDay, count, pattern } = recurrence;
  if (from <= firstDay && firstDay <= to) yield firstDay;
  if (!pattern) return;
  let end = Math.min(to, untilDay);
  // There is at most one occurrence a day, so a count above the days gone by is not used up.
  if (count !== undefined && count <= end - firstDay) {
    recurrence.countedOutOn ??= tally(recurrence, LAST_DAY).lastDay;
    end = Math.min(end, recurrence.countedOutOn);
  }
  yield* daysOf(pattern, Math.max(from, firstDay + 1), end);
}

export function occursOn(recurrence: Recurrence, day: number): boolean {
  return !startDays(recurrence, day, day).next().done;
}

/** How many occurrences start up to and including day `to`, and the day of the last of them. */
export function tally(recurrence: Recurrence, to: number): { count: number; lastDay: number } {
  const { firstDay, untilDay, pattern, count: most = Number.POSITIVE_INFINITY } = recurrence;
  let count = 1;
  let lastDay = firstDay;
  const runs = pattern ? runsOf(pattern, firstDay + 1, Math.min(to, untilDay)) : [];
  for (const { base, offsets } of runs) {
    const taken = Math.min(offsets.length, most - count);
    const last = offsets[taken - 1];
    if (last !== undefined) lastDay = base + last;
    count += taken;
    if (count === most) break;
  }
  return { count, lastDay };
}

export function recurrenceIdOn(series: Series, day: number): string {
  return formatDay(day) + series.start.slice(10, 16);
}

export function timesOn(series: Series, day: number): { start: string; end: string } {
  const start = recurrenceIdOn(series, day);
  return { start, end: endFor(series, start) };
}

/** The end that keeps the series' length on the wall clock. An all-day end is a later date. */
export function endFor(series: Series, start: string): string {
  const length = toWall(series.end) - toWall(series.start);
  const allDay = isDate(start);
  return formatWall(toWall(start) + (allDay ? Math.max(length, DAY) : length), allDay);
}

function untilDayOf({ start, timeZone }: Series, { until }: Rule): number {
  if (!until) return LAST_DAY;
  const wall = toWall(until.replace('Z', ''));
  const time = toWall(start) - toDay(start) * DAY;
  let day = dayOf(isDate(until) ? wall : wall - time);
  // Some programs write an all-day series' last date as that date's first or last second in UTC.
  const standsForDate = isDate(start) && /T(00:00:00|23:59:59)/.test(until);
  if (until.endsWith('Z') && !standsForDate) {
    day = dayOf(wallAt(wall, timeZone));
    if (instantOf(day * DAY + time, timeZone) > wall) day--;
  }
  return Math.min(day, LAST_DAY);
}

function refuse(message: string): never {
  throw new CalendarError(message);
}
