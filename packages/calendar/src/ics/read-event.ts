import { CalendarError } from '../error.ts';
import { formatRule, parseRule, readStamp } from '../rule.ts';
import { checkSeries, hasOccurrence, type Series, untilDate } from '../series.ts';
import { addDays, DAY, formatWall, isDate, LAST_DAY, toWall } from '../wall-clock.ts';
import { instantOf, wallAt } from '../zone.ts';
import { type Component, find, findAll, type Property, unescapeText } from './components.ts';
import type { Details, IcsEvent, IcsException } from './event.ts';
import type { ZoneFinder } from './read-zone.ts';

export interface Zones {
  /** For floating times and dates. */
  chosen: string;
  find: ZoneFinder;
}

const DURATION = /^\+?P(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?$/;

/** One VEVENT, with its EXDATEs. */
export function readEvent(component: Component, zones: Zones): IcsEvent {
  const start = startOf(component);
  const rules = component.properties.filter(({ name, value }) => name === 'RRULE' && value.trim());
  for (const name of ['RDATE', 'EXRULE']) {
    if (find(component, name)) throw new CalendarError(`Repeats with ${name} are not supported.`);
  }
  if (rules.length > 1) throw new CalendarError('More than one RRULE is not supported.');
  const written = zoneOf(start, zones);
  // A single event in UTC has no zone of its own. A series in UTC keeps to UTC, all year.
  const timeZone = !written || (written === 'UTC' && !rules[0]) ? zones.chosen : written;
  const times = { ...readTimes(component, timeZone, zones), timeZone };
  const series = checkSeries({ ...times, rrule: rules[0] && reachable(times, rules[0].value) });
  const removed = new Set(findAll(component, 'EXDATE').map((at) => idOf(at, series, zones)));
  return {
    uid: unescapeText(find(component, 'UID')?.value),
    ...series,
    ...readDetails(component),
    cancelled: isCancelled(component),
    exceptions: [...removed]
      .filter((recurrenceId) => hasOccurrence(series, recurrenceId))
      .map((recurrenceId) => ({ recurrenceId, removed: true })),
  };
}

/** A VEVENT with a RECURRENCE-ID, as what differs from its series. */
export function readException(
  component: Component,
  id: Property,
  event: IcsEvent,
  zones: Zones,
): IcsException {
  if (id.hasRange) throw new CalendarError('RANGE=THISANDFUTURE is not supported.');
  const { timeZone } = event;
  const { start, end } = checkSeries({ ...readTimes(component, timeZone, zones), timeZone });
  const details = readDetails(component);
  const differing = (key: keyof Details): string | null =>
    details[key] && details[key] !== event[key] ? details[key] : null;
  return {
    recurrenceId: idOf(id, event, zones),
    start,
    end,
    cancelled: isCancelled(component),
    title: find(component, 'SUMMARY') ? differing('title') : null,
    location: differing('location'),
    description: differing('description'),
    category: differing('category'),
  };
}

export function readDetails(component: Component): Required<Details> {
  const text = (name: string): string | null => unescapeText(find(component, name)?.value) || null;
  const [category] = find(component, 'CATEGORIES')?.value.split(/(?<!\\),/) ?? [];
  return {
    title: text('SUMMARY') ?? 'Untitled event',
    location: text('LOCATION'),
    description: text('DESCRIPTION'),
    category: unescapeText(category) || null,
  };
}

function isCancelled(component: Component): boolean {
  return /^CANCELL?ED/i.test(find(component, 'STATUS')?.value ?? '');
}

/** Programs leave behind rules that end before they start. Such an event happens once. */
function reachable(times: Series, rrule: string): string | null {
  const until = untilDate({ ...times, rrule });
  return until && until < times.start.slice(0, 10) ? null : formatRule(parseRule(rrule));
}

function startOf(component: Component): Property {
  if (!component.isClosed) throw new CalendarError('The event is cut off before END:VEVENT.');
  const start = find(component, 'DTSTART');
  if (!start) throw new CalendarError('The event has no start (DTSTART).');
  return start;
}

function readTimes(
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
  const last = to ? toWall(localOf(to, timeZone, zones)) : after(start, duration, timeZone);
  const end = formatWall(last, allDay);
  return { start, end: allDay && end === start ? addDays(start, 1) : end };
}

/** In a DURATION, days follow the wall clock and hours are exact. */
function after(start: string, duration: string, timeZone: string): number {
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
function idOf(property: Property, series: Series, zones: Zones): string {
  const keepsDate = isDate(series.start) && stampOf(property).includes('T00:00');
  const local = keepsDate ? stampOf(property) : localOf(property, series.timeZone, zones);
  return local.slice(0, 10) + series.start.slice(10);
}

function stampOf({ name, value }: Property): string {
  const stamp = readStamp(value.trim().toUpperCase());
  if (!stamp) throw new CalendarError(`${name} "${unescapeText(value)}" is not a date or time.`);
  return stamp;
}

function zoneOf(property: Property, zones: Zones): string | null {
  const stamp = stampOf(property);
  if (stamp.endsWith('Z')) return 'UTC';
  if (isDate(stamp) || !property.tzid) return null;
  return zones.find(property.tzid, Number(stamp.slice(0, 4)));
}

function localOf(property: Property, timeZone: string, zones: Zones): string {
  const local = stampOf(property).replace('Z', '');
  const written = zoneOf(property, zones);
  if (!written || written === timeZone) return local;
  return formatWall(wallAt(instantOf(toWall(local), written), timeZone));
}
