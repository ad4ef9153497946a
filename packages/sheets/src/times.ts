import { formatMinutes } from './serial.ts';
import { westernDigits } from './text.ts';

const CLOCK =
  /^(?:klo?\.?)?(\d{1,2})(?:[:.hu]?(\d\d)(?:[:.]\d\d(?:\.\d+)?)?)?(?:h|hr?s\.?|horas|uhr|u|uur)?(?:([ap])\.?(?:m\.?)?)?(?:ko)?$/;
const SPELLED =
  /^(?:(\d*\.?\d+)(?:h|hrs?|hours?|std\.?|stunden?|heures?|horas?|u|uur|t|tim|timer?|timmar|ساعة|ساعات)(?:(\d+)(?:m|mins?|minutes?)?)?)$/;

/** A time of day as `HH:MM`, or null. */
export function readTime(text: string): string | null {
  // A workbook may give a time together with a date that its format hides.
  const typed = compact(text.replace(/^\d{4}-\d\d-\d\d[ T]/, ''));
  if (typed === 'noon') return '12:00';
  if (typed === 'midnight') return '00:00';
  // A time that lost its format is a fraction of a day. 0.25 could as well be 00:25.
  if (/^0[.,][0-5]\d$/.test(typed)) return null;
  if (/^0[.,]\d+$/.test(typed)) {
    return formatMinutes(Math.round(Number(typed.replace(',', '.')) * 1440) % 1440);
  }
  const [, digits, minute = '00', half] = CLOCK.exec(typed) ?? [];
  const hour = Number(digits);
  if (!digits || Number(minute) > 59 || (half && hour > 12)) return null;
  const minutes = (half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour) * 60 + Number(minute);
  return minutes <= 1440 ? formatMinutes(minutes) : null;
}

/** The two ends of a range such as `18:00 - 19:30` or `6-7:30pm`, or else one time. */
export function splitTimes(text: string): [start: string, end?: string] {
  const [start = '', end = '', ...more] = text
    .slice(0, 80)
    .split(/ ?[-–—] ?| (?:to|until|bis|à|a|às|tot|till?|إلى) /i);
  return more.length === 0 && readTime(start) && readTime(end) ? [start, end] : [text];
}

/** Whether a time says am or pm, or needs neither. */
export function namesItsHalf(text: string): boolean {
  const [clock, hour, , half] = CLOCK.exec(compact(text)) ?? [];
  return !clock || half !== undefined || Number(hour) > 12 || Number(hour) === 0;
}

/** Minutes from `1.5`, `1,5`, `1:30`, `1h30` or `90 min`. A bare number is in `unit`. */
export function readLength(text: string, unit: 'hours' | 'minutes'): number | null {
  const typed = compact(text).replace(',', '.');
  if (/^\+?\d*\.?\d+(e[+-]?\d+)?$/.test(typed)) {
    return Math.round(Number(typed) * (unit === 'hours' ? 60 : 1));
  }
  const [whole, hours = '0', minutes = '0'] =
    /^(\d+):([0-5]\d)(?::00)?h?$/.exec(typed) ??
    SPELLED.exec(typed) ??
    /^()(\d+)(?:m|mins?\.?|minut\p{L}*|minuutti?a?|دقيقة)$/u.exec(typed) ??
    [];
  return whole ? Math.round(Number(hours) * 60) + Number(minutes) : null;
}

function compact(text: string): string {
  return westernDigits(text.slice(0, 80).normalize('NFKC'))
    .toLowerCase()
    .replace(/^'|\s/g, '')
    .replace(/(?<=\d)ص(باح.*)?$/, 'am')
    .replace(/(?<=\d)م(ساء.*)?$/, 'pm');
}
