import { checkSeries, endFor, hasOccurrence, type Series } from '../series.ts';
import { formatWall, isDate } from '../wall-clock.ts';
import { isTimeZone } from '../zone.ts';
import { type Component, find, findAll, type Property, unescapeText } from './components.ts';
import type { Details, IcsEvent } from './event.ts';
import { readRule, ruleOf } from './read-rule.ts';
import {
  endAfter,
  idOf,
  localOf,
  namedStart,
  readTimes,
  startOf,
  type Zones,
  zoneOf,
} from './read-times.ts';

/**
 * One VEVENT with its EXDATEs, and the dates that its RDATEs add. A series has only the dates of its
 * rule, so each of those is an event of its own.
 */
export function readEvent(
  component: Component,
  zones: Zones,
): { event: IcsEvent; added: IcsEvent[] } {
  const start = startOf(component);
  const rule = ruleOf(component);
  const written = zoneOf(start, zones) ?? floatingZone(component, start);
  // A single event in UTC has no zone of its own. A series in UTC keeps to UTC, all year.
  const timeZone = !written || (written === 'UTC' && !rule) ? zones.chosen : written;
  const times = { ...readTimes(component, timeZone, zones), timeZone };
  const series = checkSeries({ ...times, rrule: rule && readRule(times, rule) });
  const uid = unescapeText(find(component, 'UID')?.value);
  const details = { ...readDetails(component), cancelled: isCancelled(component) };
  const added = new Map(
    findAll(component, 'RDATE')
      .map((date) => addedTimes(date, series, zones))
      .filter(({ start }) => !hasOccurrence(series, start))
      .map((own) => [own.start, { uid: addedUid(uid, own.start), ...own, ...details }]),
  );
  const removed = new Set<string>();
  for (const date of findAll(component, 'EXDATE')) {
    if (!added.delete(namedStart(date, series, zones))) removed.add(idOf(date, series, zones));
  }
  const exceptions = [...removed]
    .filter((recurrenceId) => hasOccurrence(series, recurrenceId))
    .map((recurrenceId) => ({ recurrenceId, removed: true }));
  return { event: { uid, ...series, ...details, exceptions }, added: [...added.values()] };
}

/** A calendar may name the zone of the times that have none. Some write UTC there without meaning it. */
function floatingZone(component: Component, start: Property): string | null {
  const named = component.calendar.get('X-WR-TIMEZONE') ?? '';
  return start.value.includes('T') && /^(?!Etc)\w+\//.test(named) && isTimeZone(named)
    ? named
    : null;
}

/** Names an added date in every copy of the file, wherever it is moved to. */
export function addedUid(uid: string, start: string): string {
  return uid && `${uid}-${start}`;
}

/** An RDATE lasts as long as its series, unless it is a period: a start, a slash, and an end or a length. */
function addedTimes(date: Property, series: Series, zones: Zones): Required<Series> {
  const { timeZone } = series;
  const [from = '', to] = date.value.trim().split('/');
  const start = namedStart({ ...date, value: from }, series, zones);
  if (!to || isDate(start)) return checkSeries({ start, end: endFor(series, start), timeZone });
  const end = to.includes('P')
    ? formatWall(endAfter(start, to, timeZone))
    : localOf({ ...date, value: to }, timeZone, zones);
  return checkSeries({ start, end, timeZone });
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

export function isCancelled(component: Component): boolean {
  const isCancellation = /^CANCEL/i.test(component.calendar.get('METHOD') ?? '');
  return isCancellation || /^\s*CANCELL?ED/i.test(find(component, 'STATUS')?.value ?? '');
}
