import { CalendarError } from './error.ts';
import { tryWall } from './wall-clock.ts';

const FREQUENCIES = ['DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'] as const;
const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
const PARTS = /^(FREQ|INTERVAL|COUNT|UNTIL|BYDAY|BYMONTHDAY|BYMONTH|BYSETPOS|WKST)$/;

/** An RRULE of RFC 5545. Weekdays run from 1 for Monday; negative places count from the end. */
export interface Rule {
  freq: (typeof FREQUENCIES)[number];
  interval?: number;
  count?: number;
  /** Inclusive: a date (`2027-05-08`), a local time, or an instant that ends in `Z`. */
  until?: string;
  byDay?: { weekday: number; nth?: number }[];
  byMonthDay?: number[];
  byMonth?: number[];
  bySetPos?: number[];
  weekStart?: number;
}

/** Refuses, by name, any part that is unsupported, out of range or at odds with another. */
export function parseRule(text: string): Rule {
  const parts = splitParts(text);
  const one = <T>(name: string, read: (value: string) => T | null): T | undefined => {
    const value = parts.get(name);
    if (value === undefined) return undefined;
    return read(value) ?? refuse(`${name}=${value} is not valid`);
  };
  const many = <T>(name: string, read: (value: string) => T | null): T[] | undefined =>
    one(name, (list) => {
      const items = list.split(',').map(read);
      const distinct = new Map(items.map((item) => [JSON.stringify(item), item]));
      return items.includes(null) ? null : [...distinct.values()].filter((item) => item !== null);
    });
  const freq = parts.get('FREQ') ?? refuse('FREQ is missing');
  return checkCombination({
    freq: FREQUENCIES.find((known) => known === freq) ?? refuse(`FREQ=${freq} is not supported`),
    interval: one('INTERVAL', (value) => readNumber(value, 1, 2 ** 31)),
    count: one('COUNT', (value) => readNumber(value, 1, Number.MAX_SAFE_INTEGER)),
    until: one('UNTIL', readStamp),
    byDay: many('BYDAY', readDay),
    byMonthDay: many('BYMONTHDAY', (value) => readNumber(value, -31, 31)),
    byMonth: many('BYMONTH', (value) => readNumber(value, 1, 12)),
    bySetPos: many('BYSETPOS', (value) => readNumber(value, -366, 366)),
    weekStart: one('WKST', readWeekday),
  });
}

/** The value of an RRULE, with its parts in a fixed order and without defaults. */
export function formatRule(rule: Rule): string {
  const parts = {
    FREQ: rule.freq,
    INTERVAL: rule.interval !== 1 && rule.interval,
    BYMONTH: rule.byMonth?.join(),
    BYMONTHDAY: rule.byMonthDay?.join(),
    BYDAY: rule.byDay?.map(({ nth, weekday }) => `${nth ?? ''}${WEEKDAYS[weekday - 1]}`).join(),
    BYSETPOS: rule.bySetPos?.join(),
    WKST: rule.weekStart && rule.weekStart !== 1 && WEEKDAYS[rule.weekStart - 1],
    COUNT: rule.count,
    UNTIL: rule.until && formatStamp(rule.until),
  };
  return Object.entries(parts)
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}=${value}`)
    .join(';');
}

/** iCalendar's `20270508T143000Z`, with or without the time or `Z`, in the form with separators. */
export function readStamp(value: string): string | null {
  const [, year, month, date, hour, minute, second = '00', utc = ''] =
    /^(\d{4})-?(\d\d)-?(\d\d)(?:T(\d\d):?(\d\d):?(\d\d)?(Z)?)?$/.exec(value) ?? [];
  const local = `${year}-${month}-${date}${hour ? `T${hour}:${minute}:${second}` : ''}`;
  return tryWall(local) === null ? null : local + utc;
}

export function formatStamp(iso: string): string {
  return iso.replace(/[-:]|\.\d+/g, '').replace(/T\d{4}(?!\d)/, '$&00');
}

function refuse(reason: string): never {
  throw new CalendarError(`The repeat rule cannot be used: ${reason}.`);
}

function splitParts(text: string): Map<string, string> {
  const parts = new Map<string, string>();
  const bare = text.toUpperCase().replace(/^\s*RRULE:|\s/g, '');
  for (const part of bare.split(';').filter(Boolean)) {
    const [name = '', ...value] = part.split('=');
    if (!PARTS.test(name)) refuse(`${name.slice(0, 40)} is not supported`);
    if (parts.has(name)) refuse(`${name} is given twice`);
    parts.set(name, value.join('='));
  }
  return parts;
}

function readNumber(text: string, min: number, max: number): number | null {
  const value = Number(text);
  return /^[+-]?\d+$/.test(text) && value !== 0 && value >= min && value <= max ? value : null;
}

function readWeekday(text: string): number | null {
  return WEEKDAYS.indexOf(text) + 1 || null;
}

function readDay(text: string): { weekday: number; nth?: number } | null {
  const weekday = readWeekday(text.slice(-2));
  const nth = text.length > 2 ? readNumber(text.slice(0, -2), -53, 53) : undefined;
  return weekday === null || nth === null ? null : { weekday, nth };
}

function checkCombination(rule: Rule): Rule {
  const { freq, byDay, byMonthDay, byMonth } = rule;
  if (rule.count && rule.until) refuse('COUNT and UNTIL exclude each other');
  if (freq === 'WEEKLY' && byMonthDay) refuse('BYMONTHDAY does not go with FREQ=WEEKLY');
  if ((freq === 'DAILY' || freq === 'WEEKLY') && byDay?.some(({ nth }) => nth)) {
    refuse(`a numbered BYDAY does not go with FREQ=${freq}`);
  }
  if (rule.bySetPos && !byDay && !byMonthDay && !byMonth) refuse('BYSETPOS needs another BY part');
  return rule;
}
