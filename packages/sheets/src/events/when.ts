import { type DateReader, splitDates } from '../dates.ts';
import { formatMinutes } from '../serial.ts';
import { applicable, isYes, quote } from '../text.ts';
import { namesItsHalf, readLength, readTime, splitTimes } from '../times.ts';
import type { EventField } from './headers.ts';
import { isAllDayWord, isUndecided, saysCancelled } from './words.ts';

export type Cell = (field: EventField) => string;

export interface When {
  /** `2027-05-08T14:30`, or a date for an all-day event. Null only in a row with an error. */
  start: string | null;
  /** Exclusive, in the form of `start`. Null if the row has no end: use its type's length. */
  end: string | null;
  /** The row says that its time is yet to be decided, so the event is all day for now. */
  isTimeUndecided: boolean;
  /** How long before the start people meet. */
  meetMinutes: number | null;
  /** What was assumed or left out of a row that can be imported all the same. */
  warnings: string[];
  /** Why the row cannot be imported. The other fields then hold what could be read. */
  error: string | null;
}

interface Moment {
  date?: string;
  time: string;
  error?: string;
}

/** What leagues write after a time. */
const REMARK = /(?<=[\dm]) \(?([ECMP][SD]?T|CES?T|BST|GMT|TB[ACD])\)?$/i;
const DAY = 1440;
const NOON = 720;
const LONGEST = 366 * DAY;
const UNKNOWN: When = {
  ...{ start: null, end: null, isTimeUndecided: false },
  ...{ meetMinutes: null, warnings: [], error: null },
};

export function readWhen(cell: Cell, readDate: DateReader): When {
  const [firstDay, lastDay] = splitDates(cell('date'));
  const [opening, closing] = splitDates(cell('start'));
  const from = readMoment(firstDay, cell('time'), opening, readDate);
  const [remarked = '', remark = ''] = REMARK.exec(from.time.slice(0, 80)) ?? [];
  const [startText, endOfRange = ''] = splitTimes(from.time.replace(remarked, ''));
  const endCell = (field: EventField): string => (isUndecided(cell(field)) ? '' : cell(field));
  const to = readMoment(
    endCell('endDate') || (lastDay ?? ''),
    endCell('endTime') || endOfRange,
    endCell('end') || (closing ?? ''),
    readDate,
  );
  if (from.error || !from.date) return failed(from.error ?? 'The date is missing.');
  if (to.error) return failed(to.error);
  const hasLength = cell('hours') || cell('minutes') || cell('duration');
  const isTimeUndecided = isUndecided(startText);
  const isFlagged = isYes(cell('allDay'));
  const hasNoTime =
    isAllDayWord(startText) || saysCancelled(startText) || !(startText || to.time || hasLength);
  if (!(isFlagged || isTimeUndecided || hasNoTime)) {
    const when = timed(from.date, startText, { ...to, time: to.time.replace(remarked, '') }, cell);
    const ignored =
      remark && `${quote(remark)} is left out of its time, which is in the zone that you chose.`;
    return { ...when, warnings: applicable([...when.warnings, ignored]) };
  }
  // In a sheet the end date is the last day, but calendars export up to the midnight after it.
  const last = to.date ?? from.date;
  const endsAtMidnight =
    readTime(to.time || (readDate(cell('endDate') || cell('end'))?.time ?? '')) === '00:00';
  const isExclusive = isFlagged && endsAtMidnight && last > from.date;
  const end = later(last, isExclusive ? 0 : DAY).slice(0, 10);
  if (end <= from.date) return failed('The event ends before it starts.');
  const warnings = applicable([isTimeUndecided && 'Its time is not known yet, so it is all day.']);
  return { ...UNKNOWN, start: from.date, end, isTimeUndecided, warnings };
}

function timed(date: string, startText: string, to: Moment, cell: Cell): When {
  if (!startText) return failed('The start time is missing.');
  const [written, writtenEnd] = [minutesOf(startText), minutesOf(to.time)];
  if (written === null) return failed(`${quote(startText)} is not a time like 14:30.`);
  if (to.time && writtenEnd === null) return failed(`${quote(to.time)} is not a time like 14:30.`);
  const isOneDay = !to.date || to.date === date;
  const [from, until] =
    writtenEnd !== null && isOneDay
      ? withHalves(startText, written, to.time, writtenEnd)
      : [written, writtenEnd];
  const start = later(date, from);
  const meetMinutes = meetingOf(cell('meetTime'), from);
  const warnings = applicable([
    !namesItsHalf(startText) &&
      from < 7 * 60 &&
      /^\d\b/.test(startText) &&
      `${quote(startText)} has no am or pm, and is read as ${formatMinutes(from)} in the morning.`,
    cell('meetTime') &&
      meetMinutes === null &&
      `The meeting time ${quote(cell('meetTime'))} is not a time before the start, and is left out.`,
  ]);
  const known = { ...UNKNOWN, start, meetMinutes, warnings };
  if (until !== null) {
    const end = later(to.date ?? date, until + (!to.date && until < from ? DAY : 0));
    return end < start ? failed('The event ends before it starts.') : { ...known, end };
  }
  if (!isOneDay) return failed('The end date needs an end time.');
  const text = cell('hours') || cell('minutes') || cell('duration');
  if (!text) return known;
  const isUnitless = !cell('hours') && !cell('minutes');
  const isMinutes = isUnitless ? suggestsMinutes(text) : !cell('hours');
  const length = readLength(text, isMinutes ? 'minutes' : 'hours');
  if (length === null || length > LONGEST) {
    return failed(`${quote(text)} is not a length in hours, like 1.5.`);
  }
  if (isUnitless && /^\d+$/.test(text) && length > 8 * 60) {
    warnings.push(`The length ${quote(text)} is read as ${isMinutes ? 'minutes' : 'hours'}.`);
  }
  return { ...known, end: later(date, from + length) };
}

/** A bare number over 12 is minutes, unless it is the hours of one, two or three whole days. */
function suggestsMinutes(text: string): boolean {
  const value = readLength(text, 'minutes') ?? 0;
  return value > 12 && ![24, 48, 72].includes(value);
}

/** People write am or pm once, as in "6:00" to "7:30 PM". The shorter reading is the one meant. */
function withHalves(
  startText: string,
  start: number,
  endText: string,
  end: number,
): [number, number] {
  const [isStartSure, isEndSure] = [namesItsHalf(startText), namesItsHalf(endText)];
  const isTwelveHour = (text: string): boolean => /[ap]\.?m?\.?$|[صم]/i.test(text);
  if (!isStartSure && isTwelveHour(endText)) {
    return [(end - (start % NOON) + DAY) % DAY > NOON ? (start % NOON) + NOON : start % NOON, end];
  }
  const mayBeLater = isTwelveHour(startText) || (!isStartSure && !endText.startsWith('0'));
  if (isEndSure || !mayBeLater) return [start, end];
  return [start, ((end % NOON) - start + DAY) % DAY > NOON ? (end % NOON) + NOON : end % NOON];
}

/** A meeting time is a time of day, or the minutes before the start. */
function meetingOf(text: string, start: number): number | null {
  const isLength =
    /min/i.test(text) || (/^\d+$/.test(text) && Number(text) % 5 === 0 && Number(text) <= 120);
  const time = minutesOf(text) ?? start;
  const before = isLength
    ? (readLength(text.replace(/ (before|early|prior)$/i, ''), 'minutes') ?? 0)
    : (start - time) % (namesItsHalf(text) ? DAY : NOON);
  return before > 0 && before < DAY ? before : null;
}

function readMoment(
  dateText: string,
  timeText: string,
  either: string,
  readDate: DateReader,
): Moment {
  const isTime = !readDate(either) && (dateText || readTime(either.replace(REMARK, '')));
  const text = dateText || (isTime ? '' : either);
  const read = readDate(text);
  if (isUndecided(text)) return { time: '', error: 'Its date is not known yet.' };
  if (text && !read) return { time: '', error: `${quote(text)} is not a date like 2027-05-08.` };
  // Exports add midnight to dates that have no time.
  const attached = read?.time.replace(/^0?0:00(:00(\.0+)?)?Z?$/, '');
  const time = timeText || (isTime ? either : readDate(either)?.time) || attached || '';
  return { date: read?.date, time };
}

function minutesOf(text: string): number | null {
  const time = readTime(text);
  return time === null ? null : Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
}

function later(date: string, minutes: number): string {
  return new Date(Date.parse(date) + minutes * 60_000).toISOString().slice(0, 16);
}

function failed(error: string): When {
  return { ...UNKNOWN, error };
}
