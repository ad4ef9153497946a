/**
 * The rules of the schedule, as pure functions for server and browser. iCalendar files are in
 * `@rookery/calendar/ics`.
 *
 * - A local time is `2027-05-08T14:30`. An all-day event has dates in its place, end exclusive.
 * - A recurrenceId is an occurrence's original local start, so ids sort in order of time.
 * - Pass a series from outside through `checkSeries` once; the rest trusts what that returns.
 * - Every refusal is a `CalendarError`. Nothing reads the clock or the process's time zone.
 */
export { type EditedSeries, editSeries } from './edit.ts';
export { CalendarError } from './error.ts';
export { keywordMatcher } from './keywords.ts';
export {
  type Bar,
  type Block,
  type DayRange,
  groupByDay,
  isBanner,
  layoutBars,
  layoutDay,
  monthWeeks,
  type Placeable,
  weekDates,
} from './layout.ts';
export {
  type Exception,
  expand,
  findOccurrence,
  nextOccurrence,
  type Occurrence,
  seriesSpan,
  type Window,
} from './occurrences.ts';
export { describeRepeat, repeatChoices } from './repeats.ts';
export { formatRule, parseRule, type Rule } from './rule.ts';
export { alignToRule, checkSeries, hasOccurrence, type Series, untilDate } from './series.ts';
export { splitSeries } from './split.ts';
export { defaultStart, parseStartTime, parseTime } from './times.ts';
export { addDays, addMinutes, isDate, minutesBetween } from './wall-clock.ts';
export { isTimeZone, toInstant, toLocal } from './zone.ts';
