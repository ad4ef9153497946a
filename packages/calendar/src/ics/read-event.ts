import { CalendarError } from '../error.ts';
import { formatRule, parseRule } from '../rule.ts';
import { checkSeries, endFor, hasOccurrence, type Series, untilDate } from '../series.ts';
import { formatWall, isDate } from '../wall-clock.ts';
import { type Component, find, findAll, type Property, unescapeText } from './components.ts';
import type { Details, IcsEvent, IcsException } from './event.ts';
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
  const rules = component.properties.filter(({ name, value }) => name === 'RRULE' && value.trim());
  if (find(component, 'EXRULE')) throw new CalendarError('Repeats with EXRULE are not supported.');
  if (rules.length > 1) throw new CalendarError('More than one RRULE is not supported.');
  const written = zoneOf(start, zones);
  // A single event in UTC has no zone of its own. A series in UTC keeps to UTC, all year.
  const timeZone = !written || (written === 'UTC' && !rules[0]) ? zones.chosen : written;
  const times = { ...readTimes(component, timeZone, zones), timeZone };
  const series = checkSeries({ ...times, rrule: rules[0] && reachable(times, rules[0].value) });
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
  const differing = (key: 'title' | 'category'): string | null =>
    details[key] && details[key] !== event[key] ? details[key] : null;
  // A changed date is written out in full, so a text that it lacks has been cleared.
  const ownText = (key: 'location' | 'description'): string | null =>
    details[key] === event[key] ? null : (details[key] ?? '');
  return {
    recurrenceId: idOf(id, event, zones),
    start,
    end,
    cancelled: isCancelled(component),
    title: find(component, 'SUMMARY') ? differing('title') : null,
    location: ownText('location'),
    description: ownText('description'),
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
