import { formatMinutes } from './serial.ts';

const CLOCK =
  /^(\d{1,2})(?:[:.h]?(\d\d)(?:[:.]\d\d(?:\.\d+)?)?)?(?:h|hrs|uhr)?(?:([ap])\.?(?:m\.?)?)?$/;
const SPELLED = /^(?:(\d*\.?\d+)(?:h|hrs?|hours?|std\.?|stunden?)(?:(\d+)(?:m|mins?|minutes?)?)?)$/;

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

/** Minutes from `1.5`, `1,5`, `1:30`, `1h30` or `90 min`. A bare number is in `unit`. */
export function readLength(text: string, unit: 'hours' | 'minutes'): number | null {
  const typed = compact(text).replace(',', '.');
  if (/^\+?\d*\.?\d+(e[+-]?\d+)?$/.test(typed)) {
    return Math.round(Number(typed) * (unit === 'hours' ? 60 : 1));
  }
  const [whole, hours = '0', minutes = '0'] =
    /^(\d+):([0-5]\d)(?::00)?h?$/.exec(typed) ??
    SPELLED.exec(typed) ??
    /^()(\d+)(?:m|mins?\.?|minutes?|minuten)$/.exec(typed) ??
    [];
  return whole ? Math.round(Number(hours) * 60) + Number(minutes) : null;
}

function compact(text: string): string {
  return text.slice(0, 80).normalize('NFKC').toLowerCase().replace(/^'|\s/g, '');
}
