import { CalendarError } from './error.ts';
import { formatRule, parseRule } from './rule.ts';
import { hasOccurrence, recurrenceOf, type Series, tally, timesOn } from './series.ts';
import { formatDay, toDay } from './wall-clock.ts';

/**
 * Cuts a series in two for "this and following". Together the parts have exactly the original's
 * occurrences under the same recurrenceIds: those that sort before `recurrenceId` in `before`,
 * which is null at the first occurrence, and the rest in `following`.
 */
export function splitSeries(
  series: Series,
  recurrenceId: string,
): { before: Series | null; following: Series } {
  const day = requireOccurrence(series, recurrenceId);
  const { start, end, timeZone, rrule } = series;
  const whole = { start, end, timeZone, rrule };
  if (!rrule || day === toDay(start)) return { before: null, following: whole };
  const rule = parseRule(rrule);
  const { count, lastDay } = tally(recurrenceOf(series), day - 1);
  const ending = rule.count ? { count } : { until: formatDay(lastDay) };
  const rest = { count: rule.count && rule.count - count };
  return {
    before: { ...whole, rrule: formatRule({ ...rule, ...ending }) },
    following: { ...timesOn(series, day), timeZone, rrule: formatRule({ ...rule, ...rest }) },
  };
}

/** The day of an occurrence. */
export function requireOccurrence(series: Series, recurrenceId: string): number {
  if (hasOccurrence(series, recurrenceId)) return toDay(recurrenceId);
  throw new CalendarError(`This event has no occurrence at ${recurrenceId}.`);
}
