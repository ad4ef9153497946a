import { formatWall, MINUTE } from './wall-clock.ts';
import { instantOf, offsetAt, wallAt } from './zone.ts';

const HALF_HOUR = 30 * MINUTE;
const TYPED = /^(\d{1,2})(?:[:.,h]?(\d\d)(?::00)?)?(?:h|uhr)?(?:([ap])\.?(?:m\.?)?)?$/;
const NAMED = new Map([
  ['noon', '12:00'],
  ['midday', '12:00'],
  ['midnight', '00:00'],
]);

/**
 * Reads `7`, `7p`, `730pm`, `19:30`, `19.30`, `19h30` or `noon` as `HH:MM`, or gives null.
 * For an end, pass the start's `HH:MM` as `after`: then `8` after 19:00 is 20:00.
 */
export function parseTime(text: string, after?: string): string | null {
  const typed = text.normalize('NFKC').toLowerCase().replace(/\s/g, '');
  const [, digits, minute = '00', half] = TYPED.exec(typed) ?? [];
  if (!digits) return NAMED.get(typed) ?? null;
  const hour = Number(digits);
  const at = (hours: number): string => `${String(hours).padStart(2, '0')}:${minute}`;
  if (Number(minute) > 59 || hour > 24 || (hour === 24 && minute !== '00')) return null;
  if (half === 'a') return hour > 12 ? null : at(hour % 12);
  if (half === 'p') return hour === 0 || hour === 24 ? null : at((hour % 12) + 12);
  const couldBeEvening = hour < 12 && !digits.startsWith('0');
  const isEvening = after && couldBeEvening && at(hour) <= after && at(hour + 12) > after;
  return at(isEvening ? hour + 12 : hour % 24);
}

/**
 * Reads the start of an event as someone types it. A club does not meet before seven in the
 * morning, so `6.30` is 18:30. `06.30` and `6.30am` still say the morning.
 */
export function parseStartTime(text: string): string | null {
  return parseTime(text, '06:59');
}

/** The next :00 or :30 after `now`, as a local time. */
export function defaultStart(now: Date, timeZone: string): string {
  const offset = offsetAt(now.getTime(), timeZone);
  const next = (Math.floor((now.getTime() + offset) / HALF_HOUR) + 1) * HALF_HOUR - offset;
  const wall = wallAt(next, timeZone);
  // In the second pass of a repeated hour, the local time would name the first, which is past.
  const isPast = instantOf(wall, timeZone) < next;
  return isPast ? defaultStart(new Date(next), timeZone) : formatWall(wall);
}
