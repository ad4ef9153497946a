import { addDays, type DayRange, minutesBetween, monthWeeks, weekDates } from '@rookery/calendar';
import { spell, viewerZone, weekStart } from './dates.ts';

export type View = 'agenda' | 'day' | 'week' | 'month';

/** Near the end of a month, an agenda that stopped there would hide what comes next. */
const LOOK_AHEAD_DAYS = 21;

export function rangeOf(firstDate: string, days: number): DayRange {
  return { firstDate, days, timeZone: viewerZone };
}

function firstOfMonth(date: string): string {
  return `${date.slice(0, 8)}01`;
}

export function isSameMonth(a: string, b: string): boolean {
  return firstOfMonth(a) === firstOfMonth(b);
}

/** The date to show one period on, or with -1 back. */
export function stepped(view: View, date: string, step: 1 | -1): string {
  if (view === 'day' || view === 'week') return addDays(date, view === 'day' ? step : 7 * step);
  return firstOfMonth(addDays(firstOfMonth(date), step > 0 ? 31 : -1));
}

/** The dates that a view needs. A day has its week, which a phone shows above it. */
export function periodOf(view: View, date: string, lookAheadFrom?: string): DayRange {
  if (view === 'agenda') {
    const ends = [stepped(view, date, 1)];
    if (lookAheadFrom && isSameMonth(date, lookAheadFrom))
      ends.push(addDays(lookAheadFrom, LOOK_AHEAD_DAYS));
    const days = ends.map((end) => minutesBetween(firstOfMonth(date), end) / 1440);
    return rangeOf(firstOfMonth(date), Math.max(...days));
  }
  const dates = view === 'month' ? monthWeeks(date, weekStart).flat() : weekDates(date, weekStart);
  return rangeOf(dates[0] ?? date, dates.length);
}

export function titleOf(view: View, date: string): string {
  if (view === 'day') return spell('dayAndYear', date);
  if (view !== 'week') return spell('month', date);
  const { firstDate } = periodOf(view, date);
  return spell('date', firstDate, addDays(firstDate, 6));
}
