import { type DateOrder, SheetError } from './error.ts';
import { formatNumber } from './serial.ts';
import { fold, quote, westernDigits, wordsOf } from './text.ts';

/** An ISO date, and whatever time stood after it. */
export type DateReader = (text: string) => { date: string; time: string } | null;

/** The dates that a text could mean. They are equal unless the order of day and month matters. */
interface Readings extends Record<DateOrder, string | null> {
  time: string;
  isDotted: boolean;
}

const LANGUAGES = [
  'en',
  'de',
  'fr',
  'es',
  'it',
  'nl',
  'pt',
  'sv',
  'nb',
  'da',
  'fi',
  'is',
  'ar',
  'ar-SY',
];
const FILLER = /^(st|nd|rd|th|er|o|of|del?|den|feira|[年月日])$/;
const TIME_AFTER =
  /(?:T|,? (?:(?:at|um|à|om|às|a las|klo?\.?|[-–@]) )?)(\d{1,2}(?::\d\d.*|h(?:\d\d)?|(?:\.\d\d)? ?(?:[ap]\.?m\.?|uhr))|(?<=\d{4}.*)\d\d?\.\d\d|tb[acd])$/i;
const MONTHS = namesOf(12, (at) => Date.UTC(2001, at, 1), 'month');
const WEEKDAYS = namesOf(7, (at) => Date.UTC(2001, 0, at + 1), 'weekday');

/**
 * Learns from all of a file's dates whether day or month comes first, and refuses if that matters
 * and nothing tells. A two-digit year is the latest such year up to `latestYear`.
 */
export function dateReader(
  values: { line: number; value: string }[],
  latestYear: number,
  chosen: DateOrder | undefined,
): DateReader {
  const all = values.map((each) => ({
    ...each,
    ...readingsOf(each.value, latestYear),
  }));
  const dayFirst = all.some(({ dmy, mdy }) => dmy && !mdy);
  const monthFirst = all.some(({ dmy, mdy }) => mdy && !dmy);
  const shown = dayFirst === monthFirst ? undefined : dayFirst ? 'dmy' : 'mdy';
  // Countries that write dates with dots put the day first.
  const orderOf = (isDotted: boolean): DateOrder | undefined =>
    chosen ?? shown ?? (isDotted ? 'dmy' : undefined);
  for (const { line, value, dmy, mdy, isDotted } of all) {
    if (!dmy || !mdy || dmy === mdy || orderOf(isDotted)) continue;
    throw new SheetError(
      'AMBIGUOUS_DATE_ORDER',
      `${quote(value)} on line ${line} could be ${inWords(dmy)} or ${inWords(mdy)}. ` +
        'Choose whether the day or the month comes first.',
      { line, value, dmy, mdy },
    );
  }
  const byText = new Map(all.map((readings) => [readings.value, readings]));
  return (text) => {
    const readings = byText.get(text) ?? readingsOf(text, latestYear);
    const date = readings[orderOf(readings.isDotted) ?? 'dmy'] ?? readings.dmy ?? readings.mdy;
    return date ? { date, time: readings.time } : null;
  };
}

/** The two ends of `17.05.2031 - 18.05.2031`, `17-18 May 2031` or `May 17-18, 2031`, or else one date. */
export function splitDates(cell: string): [first: string, last?: string] {
  const text = westernDigits(cell.slice(0, 80));
  const [, from = '', to = ''] =
    /^(.+?)(?: (?:-|to|bis|au|al|a|t\/m|tot|till?|إلى) | ?[–—] ?)(.+)$/i.exec(text) ??
    /^([^-]+)-([^-]+)$/.exec(text) ??
    [];
  const [, month, day] = /^(\p{L}+\.?) (\d\d?)$/u.exec(from) ?? [];
  const [year = ''] = /\d{4}$/.exec(to) ?? [];
  const last = day && /^\d\d?, ?\d{4}$/.test(to) ? `${month} ${to}` : to;
  // The first date may leave its month and year to the last.
  const first = /^\d\d?\.?$/.test(from)
    ? last.replace(/^\d\d?/, from.replace('.', ''))
    : [from, `${from} ${year}`].find(looksLikeDate);
  const isRange = first && !looksLikeDate(text) && looksLikeDate(first) && looksLikeDate(last);
  return isRange ? [first, last] : [cell];
}

/** Digits alone do not count: they may as well be a password. */
export function looksLikeDate(text: string): boolean {
  const { dmy, mdy } = readingsOf(text, 2099);
  return /[-./ ]/.test(text) && Boolean(dmy ?? mdy);
}

/**
 * `Sat 22 May` or `22.05.` with the year that fits its weekday, or else the year that puts it at
 * most three months back. Undefined for anything else.
 */
export function withYear(text: string, now = new Date()): string | undefined {
  const isYearless = /^(\D*\p{L}\D*\d\d?\D*|\d\d?\D*\p{L}\D*|\D*\d\d?\.\d\d?\.)$/u.test(
    text.slice(0, 80),
  );
  if (!isYearless) return undefined;
  const [opening = ''] = wordsOf(text);
  const weekday = MONTHS.has(opening) ? undefined : WEEKDAYS.get(opening);
  const earliest = new Date(now.getTime() - 92 * 86_400_000).toISOString();
  return [-1, 0, 1]
    .flatMap((step) => readingsOf(`${text} ${now.getUTCFullYear() + step}`, 2099).dmy ?? [])
    .find((date) => (weekday ? (new Date(date).getUTCDay() || 7) === weekday : date >= earliest));
}

export function isWeekday(text: string): boolean {
  return WEEKDAYS.has(fold(text.slice(0, 20)));
}

function readingsOf(value: string, latestYear: number): Readings {
  const isSerial = /^\d{5}([.,]\d+)?$/.test(value);
  const text = isSerial ? formatNumber(Number(value.replace(',', '.')), 'date') : value;
  const plain = westernDigits(text.slice(0, 80).normalize('NFKC')).replace(/^'/, '');
  const [suffix = '', time = ''] = TIME_AFTER.exec(plain) ?? [];
  const date = plain
    .slice(0, plain.length - suffix.length)
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  const numbers = date.match(/\d+/g) ?? [];
  const words = (date.replace(/(?<=تشرين|كانون) /, '').match(/[\p{L}\p{M}]+/gu) ?? [])
    .map(fold)
    .filter((word) => !FILLER.test(word));
  const month = words.map((word) => MONTHS.get(word)).findLast(Boolean);
  const [a = '', b = '', c = ''] = numbers;
  const only = (iso: string | null): Readings => ({ dmy: iso, mdy: iso, time, isDotted: false });
  if (date.includes(':')) return only(null);
  if (!words.every((word) => MONTHS.has(word) || WEEKDAYS.has(word))) return only(null);
  if (month && numbers.length === 2) {
    const [year, day] = a.length === 4 ? [a, b] : [b, a];
    return only(isoDate(year, String(month), day, latestYear));
  }
  if (numbers.length !== 3) return only(null);
  if (a.length === 4) return only(isoDate(a, b, c, latestYear));
  const [dmy, mdy] = [isoDate(c, b, a, latestYear), isoDate(c, a, b, latestYear)];
  return { dmy, mdy, time, isDotted: /\d\. ?\d+\./.test(date) };
}

function isoDate(year: string, month: string, day: string, latestYear: number): string | null {
  if (!/^(\d\d|[12]\d{3})$/.test(year) || month.length > 2 || day.length > 2) return null;
  const full = year.length === 4 ? Number(year) : latestYear - ((latestYear - Number(year)) % 100);
  const date = new Date(Date.UTC(full, Number(month) - 1, Number(day)));
  return date.getUTCMonth() === Number(month) - 1 ? date.toISOString().slice(0, 10) : null;
}

function inWords(iso: string): string {
  return new Date(iso).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
}

/** Each name and its abbreviations, with its number. Where two clash, the first language wins. */
function namesOf(
  length: number,
  dateAt: (at: number) => number,
  unit: 'month' | 'weekday',
): Map<string, number> {
  const names = new Map<string, number>();
  for (const language of LANGUAGES.toReversed()) {
    // With the day beside it, a month has the form that it takes in a date.
    const format = new Intl.DateTimeFormat(language, {
      [unit]: 'long',
      day: 'numeric',
      timeZone: 'UTC',
    });
    const all = Array.from({ length }, (_, at) =>
      fold(format.formatToParts(dateAt(at)).find(({ type }) => type === unit)?.value ?? ''),
    );
    for (const [at, name] of all.entries()) {
      for (let size = unit === 'month' ? 3 : 2; size <= name.length; size++) {
        const short = name.slice(0, size);
        if (all.filter((other) => other.startsWith(short)).length === 1) names.set(short, at + 1);
      }
    }
  }
  return unit === 'month' ? names.set('mrz', 3).set('mrt', 3) : names;
}
