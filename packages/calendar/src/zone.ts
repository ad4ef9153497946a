import { CalendarError } from './error.ts';
import { DAY, formatWall, toWall } from './wall-clock.ts';

// Keyed in lower case, so the map cannot outgrow the list of zones.
const formats = new Map<string, Intl.DateTimeFormat>();

function formatFor(timeZone: string): Intl.DateTimeFormat {
  const key = timeZone.toLowerCase();
  const known = formats.get(key);
  if (known) return known;
  try {
    const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    formats.set(key, format);
    return format;
  } catch {
    throw new CalendarError(`"${timeZone}" is not a time zone like Europe/Berlin.`);
  }
}

/** True for the names of the IANA database, and false for bare offsets. */
export function isTimeZone(name: string): boolean {
  try {
    return /^[a-z]/i.test(name) && Boolean(formatFor(name));
  } catch {
    return false;
  }
}

/** Milliseconds ahead of UTC. */
export function offsetAt(instant: number, timeZone: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(formatFor(timeZone).format(instant)) ?? [];
  const size = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1000;
  return sign === '+' ? size : 0 - size;
}

export function wallAt(instant: number, timeZone: string): number {
  return instant + offsetAt(instant, timeZone);
}

export function instantOf(wall: number, timeZone: string): number {
  const before = offsetAt(wall - DAY, timeZone);
  if (offsetAt(wall - before, timeZone) === before) return wall - before;
  const after = offsetAt(wall + DAY, timeZone);
  return offsetAt(wall - after, timeZone) === after ? wall - after : wall - before;
}

/** A time that the clocks skip moves forward, a repeated one is the first, a date is midnight. */
export function toInstant(local: string, timeZone: string): Date {
  return new Date(instantOf(toWall(local), timeZone));
}

/** The local time, such as `2027-05-08T14:30`, at an instant. */
export function toLocal(instant: Date, timeZone: string): string {
  return formatWall(wallAt(instant.getTime(), timeZone));
}
