import { CalendarError } from '../error.ts';
import { readStamp } from '../rule.ts';
import type { Series } from '../series.ts';
import { addDays, DAY, formatWall, isDate, LAST_DAY, MINUTE, toWall } from '../wall-clock.ts';
import { instantOf, wallAt } from '../zone.ts';
import { type Component, find, type Property, unescapeText } from './components.ts';
import type { ZoneFinder } from './read-zone.ts';

export interface Zones {
  /** For floating times and dates. */
  chosen: string;
  find: ZoneFinder;
}

const DURATION =
  /^\+?P(?:(\d+)W)?(?:(\d+)D)?(?:(?:T|(?=\d+H))(?:([\d.]+)H)?(?:(\d+)M)?(?:(\d+)S)?)?$/;
const WITH_OFFSET = /^(.+T[\d:]+)([+-])(\d\d):?(\d\d)$/;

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
  const marked = /^TRUE/i.test(find(component, 'X-MICROSOFT-CDO-ALLDAYEVENT')?.value ?? '');
  const local = localOf(from, timeZone, zones);
  const duration = find(component, 'DURATION')?.value.trim() ?? 'PT0S';
  const ending = to && localOf(to, timeZone, zones);
  if (!marked && !isDate(local)) {
    const start = formatWall(toWall(local));
    // An end that gives only the start's own date says nothing.
    const isOpen = !ending || ending === start.slice(0, 10);
    return {
      start,
      end: formatWall(isOpen ? endAfter(start, duration, timeZone) : toWall(ending)),
    };
  }
  // Midnight may have been written in another zone, and an end as the last second of its day.
  const nearestDate = (wall: number): string => formatWall(wall + DAY / 2, true);
  const start = nearestDate(toWall(local));
  const end = nearestDate(ending ? toWall(ending) : endAfter(start, duration, timeZone));
  return { start, end: end === start ? addDays(start, 1) : end };
}

/** In a DURATION, days follow the wall clock and hours are exact. */
export function endAfter(start: string, duration: string, timeZone: string): number {
  const [whole, ...parts] = DURATION.exec(duration) ?? [];
  const [weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = parts.map((n) =>
    Number(n ?? 0),
  );
  const wall = toWall(start) + (weeks * 7 + days) * DAY;
  const exact = (hours * 3600 + minutes * 60 + seconds) * 1000;
  if (!whole || !(wall + exact <= LAST_DAY * DAY)) {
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

/** Also reads what web sites write: fractions of a second, an offset, or a date with a Z. */
function stampOf({ name, value }: Property): string {
  const text = value
    .trim()
    .toUpperCase()
    .replace(/\.\d+/, '')
    .replace(/^(\d{8})(Z|T)$/, '$1');
  const [, local = text, sign, hours, minutes] = WITH_OFFSET.exec(text) ?? [];
  const isNextDay = /T240000Z?$/.test(local);
  const stamp = readStamp(isNextDay ? local.replace('T24', 'T00') : local);
  if (!stamp) throw new CalendarError(`${name} "${unescapeText(value)}" is not a date or time.`);
  if (!sign && !isNextDay) return stamp;
  const offset = sign ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * MINUTE : 0;
  const wall = toWall(stamp.replace('Z', '')) + (isNextDay ? DAY : 0) - offset;
  return formatWall(wall) + (sign || stamp.endsWith('Z') ? 'Z' : '');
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
