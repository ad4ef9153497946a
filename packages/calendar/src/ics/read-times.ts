import { CalendarError } from '../error.ts';
import { readStamp } from '../rule.ts';
import type { Series } from '../series.ts';
import { addDays, DAY, formatWall, isDate, LAST_DAY, toWall } from '../wall-clock.ts';
import { instantOf, wallAt } from '../zone.ts';
import { type Component, find, type Property, unescapeText } from './components.ts';
import type { ZoneFinder } from './read-zone.ts';

export interface Zones {
  /** For floating times and dates. */
  chosen: string;
  find: ZoneFinder;
}

const DURATION = /^\+?P(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?$/;

export function startOf(component: Component): Property {
  if (!component.isClosed) throw new CalendarError('The event is cut off before END:VEVENT.');
  const start = find(component, 'DTSTART');
  if (!start) throw new CalendarError('The event has no start (DTSTART).');
  return start;
}

export function readTimes(
  component: Component,
  timeZone: string,
  zones: Zones,
): { start: string; end: string } {
  const from = startOf(component);
  const to = find(component, 'DTEND');
  // Outlook writes some all-day events from midnight to midnight, and marks them.
  const marked = find(component, 'X-MICROSOFT-CDO-ALLDAYEVENT')?.value.trim() === 'TRUE';
  const local = localOf(from, timeZone, zones);
  const allDay = marked || isDate(local);
  const start = formatWall(toWall(local), allDay);
  const duration = find(component, 'DURATION')?.value.trim() ?? 'PT0S';
  const last = to ? toWall(localOf(to, timeZone, zones)) : endAfter(start, duration, timeZone);
  const end = formatWall(last, allDay);
  return { start, end: allDay && end === start ? addDays(start, 1) : end };
}

/** In a DURATION, days follow the wall clock and hours are exact. */
export function endAfter(start: string, duration: string, timeZone: string): number {
  const [whole, ...parts] = DURATION.exec(duration) ?? [];
  const [weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = parts.map((n) =>
    Number(n ?? 0),
  );
  const wall = toWall(start) + (weeks * 7 + days) * DAY;
  const exact = (hours * 3600 + minutes * 60 + seconds) * 1000;
  if (!whole || wall + exact > LAST_DAY * DAY) {
    throw new CalendarError(`DURATION "${duration}" is not a length of time.`);
  }
  if (exact === 0 || isDate(start)) return wall + exact;
  return wallAt(instantOf(wall, timeZone) + exact, timeZone);
}

/** A series has one occurrence a day, so the date decides, even where the time is left out. */
export function idOf(property: Property, series: Series, zones: Zones): string {
  const keepsDate = isDate(series.start) && stampOf(property).includes('T00:00');
  const local = keepsDate ? stampOf(property) : localOf(property, series.timeZone, zones);
  return local.slice(0, 10) + series.start.slice(10);
}

function stampOf({ name, value }: Property): string {
  const stamp = readStamp(value.trim().toUpperCase());
  if (!stamp) throw new CalendarError(`${name} "${unescapeText(value)}" is not a date or time.`);
  return stamp;
}

export function zoneOf(property: Property, zones: Zones): string | null {
  const stamp = stampOf(property);
  if (stamp.endsWith('Z')) return 'UTC';
  if (isDate(stamp) || !property.tzid) return null;
  return zones.find(property.tzid, Number(stamp.slice(0, 4)));
}

export function localOf(property: Property, timeZone: string, zones: Zones): string {
  const local = stampOf(property).replace('Z', '');
  const written = zoneOf(property, zones);
  if (!written || written === timeZone) return local;
  return formatWall(wallAt(instantOf(toWall(local), written), timeZone));
}

/** The local start that an RDATE, EXDATE or RECURRENCE-ID names. A date alone takes the usual time. */
export function namedStart(property: Property, series: Series, zones: Zones): string {
  const local = localOf(property, series.timeZone, zones);
  return isDate(series.start) || isDate(local) ? idOf(property, series, zones) : local.slice(0, 16);
}
