import { quote } from './columns.ts';
import type { DateReader } from './dates.ts';
import { readLength, readTime } from './times.ts';

/** A column called just "Start" or "End" may hold a date, a time or both. */
export type WhenField =
  'date' | 'time' | 'start' | 'endDate' | 'endTime' | 'end' | 'hours' | 'minutes' | 'allDay';

type Cell = (field: WhenField) => string;

interface When {
  start: string | null;
  end: string | null;
  error: string | null;
}

const DAY_MINUTES = 1440;
const LONGEST = 366 * DAY_MINUTES;

export function readWhen(cell: Cell, readDate: DateReader): When {
  const from = readMoment(cell('date'), cell('time'), cell('start'), readDate);
  const to = readMoment(cell('endDate'), cell('endTime'), cell('end'), readDate);
  const lengthText = cell('hours') || cell('minutes');
  const length = readLength(lengthText, cell('hours') ? 'hours' : 'minutes');
  if (from.error || !from.date) return failed(from.error ?? 'The date is missing.');
  if (to.error) return failed(to.error);
  const isAllDay =
    /^(true|yes|y|x|1|ja|wahr)$/i.test(cell('allDay')) || /^all.?day$/i.test(from.time);
  // In a sheet, the end date of an all-day event is its last day.
  if (isAllDay || !(from.time || to.time || lengthText)) {
    return between(from.date, later(to.date ?? from.date, '00:00', DAY_MINUTES).slice(0, 10), true);
  }
  if (!from.time) return failed('The start time is missing.');
  const [startTime, endTime] = [readTime(from.time), readTime(to.time)];
  if (!startTime) return failed(`${quote(from.time)} is not a time like 14:30.`);
  if (to.time && !endTime) return failed(`${quote(to.time)} is not a time like 14:30.`);
  const start = later(from.date, startTime, 0);
  if (endTime) {
    const isOvernight = !to.date && endTime < startTime;
    return between(
      start,
      later(to.date ?? from.date, endTime, isOvernight ? DAY_MINUTES : 0),
      false,
    );
  }
  if (to.date && to.date !== from.date) return failed('The end date needs an end time.');
  if (!lengthText) return { start, end: null, error: null };
  if (length === null || length > LONGEST) {
    return failed(`${quote(lengthText)} is not a length in hours, like 1.5.`);
  }
  return between(start, later(from.date, startTime, length), false);
}

function readMoment(
  dateText: string,
  timeText: string,
  either: string,
  readDate: DateReader,
): { date?: string; time: string; error?: string } {
  const isTime = !readDate(either) && (dateText || readTime(either));
  const text = dateText || (isTime ? '' : either);
  const read = readDate(text);
  if (text && !read) return { time: '', error: `${quote(text)} is not a date like 2027-05-08.` };
  // Exports add midnight to dates that have no time.
  const attached = read?.time.replace(/^0?0:00(:00(\.0+)?)?Z?$/, '');
  const time = timeText || (isTime ? either : readDate(either)?.time) || attached || '';
  return { date: read?.date, time };
}

function later(date: string, time: string, minutes: number): string {
  return new Date(Date.parse(`${date}T${time}Z`) + minutes * 60_000).toISOString().slice(0, 16);
}

function between(start: string, end: string, isAllDay: boolean): When {
  const isBackwards = isAllDay ? end <= start : end < start;
  return isBackwards ? failed('The event ends before it starts.') : { start, end, error: null };
}

function failed(error: string): When {
  return { start: null, end: null, error };
}
