import { CalendarError } from '../error.ts';
import { hasOccurrence } from '../series.ts';
import { isTimeZone } from '../zone.ts';
import { asSingleBytes, type Component, find, readComponents } from './components.ts';
import type { IcsEvent } from './event.ts';
import { addedUid, readDetails, readEvent, readException } from './read-event.ts';
import { namedStart, type Zones } from './read-times.ts';
import { zoneFinder } from './read-zone.ts';

export interface IcsOptions {
  /** The zone of floating times and all-day events, and the one given to single events in UTC. */
  timeZone: string;
  maxBytes: number;
  /** Counts every VEVENT, and every date that one adds. */
  maxRows: number;
}

/** A series with its exceptions, already through `checkSeries`, or why it cannot be read. */
export type IcsRow = { line: number; title: string } & (
  | { event: IcsEvent; error: null }
  | { event: null; error: string }
);

/** Tells an iCalendar file from a sheet by its content. */
export function isIcs(bytes: Uint8Array): boolean {
  const opening = new TextDecoder().decode(asSingleBytes(bytes.subarray(0, 256)));
  return /^\s*BEGIN:VCALENDAR/i.test(opening);
}

/**
 * A row for each event and for each date that it adds, at the line of its BEGIN. Only a fault of the
 * whole file throws.
 */
export function readIcs(bytes: Uint8Array, options: IcsOptions): IcsRow[] {
  const { events, definitions } = readFile(bytes, options);
  const zones = { chosen: options.timeZone, find: zoneFinder(definitions, options.timeZone) };
  const rows: IcsRow[] = [];
  const byUid = new Map<string | undefined, IcsRow[]>();
  let addedLength = 0;
  for (const component of currentVersions(events)) {
    const uid = find(component, 'UID')?.value;
    const read = readRows(component, byUid.get(uid) ?? [], zones);
    if (uid && !isChange(component)) byUid.set(uid, read);
    if (rows.push(...read) > options.maxRows) throw tooManyEvents(options);
    // Each added date repeats the texts of its event, so a small file could grow without bound.
    if (read[1]) addedLength += JSON.stringify(read[1]).length * (read.length - 1);
    if (addedLength > options.maxBytes) throw tooLarge('With its added dates, the file', options);
  }
  return rows.sort((a, b) => a.line - b.line);
}

function isChange(event: Component): boolean {
  return find(event, 'RECURRENCE-ID') !== undefined;
}

function sequenceOf(event: Component): number {
  return Number(find(event, 'SEQUENCE')?.value) || 0;
}

/**
 * Leaves out what a higher SEQUENCE replaces. Equal ones all stay, since some programs give every
 * event the same UID. Series come first, and then changed dates from the oldest to the newest.
 */
function currentVersions(events: Component[]): Component[] {
  const versions = Map.groupBy(events, (event) => {
    const uid = find(event, 'UID')?.value;
    return uid ? `${uid} ${find(event, 'RECURRENCE-ID')?.value}` : event;
  });
  const current = [...versions.values()].flatMap((same) => {
    const highest = Math.max(...same.map(sequenceOf));
    return same.filter((event) => sequenceOf(event) === highest);
  });
  const changes = current.filter(isChange).sort((a, b) => sequenceOf(a) - sequenceOf(b));
  return [...current.filter((event) => !isChange(event)), ...changes];
}

function tooManyEvents({ maxRows }: IcsOptions): CalendarError {
  return new CalendarError(`The file has more than ${maxRows.toLocaleString('en')} events.`);
}

function tooLarge(subject: string, { maxBytes }: IcsOptions): CalendarError {
  return new CalendarError(`${subject} is over the limit of ${Math.round(maxBytes / 2 ** 20)} MB.`);
}

function readFile(
  bytes: Uint8Array,
  options: IcsOptions,
): { events: Component[]; definitions: Component[] } {
  const { timeZone, maxBytes, maxRows } = options;
  if (!isTimeZone(timeZone)) throw new CalendarError(`"${timeZone}" is not a known time zone.`);
  if (bytes.length > maxBytes) throw tooLarge('The file', options);
  if (!isIcs(bytes)) throw new CalendarError('This is not an iCalendar (.ics) file.');
  const events: Component[] = [];
  const definitions: Component[] = [];
  for (const component of readComponents(bytes)) {
    if (component.name === 'VTIMEZONE') definitions.push(component);
    if (component.name === 'VEVENT' && events.push(component) > maxRows) {
      throw tooManyEvents(options);
    }
  }
  if (events.length === 0) throw new CalendarError('The file has no events.');
  return { events, definitions };
}

/** None when the component changes a date among the rows that were read under its UID. */
function readRows(component: Component, [series, ...added]: IcsRow[], zones: Zones): IcsRow[] {
  const row = { line: component.line, title: readDetails(component).title };
  const id = find(component, 'RECURRENCE-ID');
  try {
    if (!id || !series) {
      const read = readEvent(component, zones);
      return [read.event, ...read.added].map((event) => ({ ...row, event, error: null }));
    }
    const { event } = series;
    if (!event) throw new CalendarError(`Its series, on line ${series.line}, cannot be read.`);
    const exception = readException(component, id, event, zones);
    const uid = addedUid(event.uid, namedStart(id, event, zones));
    const own = added.find((each) => each.event?.uid === uid);
    if (own) {
      const title = exception.title ?? event.title;
      own.title = title;
      own.event = { ...readEvent(component, zones).event, uid, title, rrule: null };
      return [];
    }
    if (!hasOccurrence(event, exception.recurrenceId)) {
      throw new CalendarError(`It changes a date that the series on line ${series.line} lacks.`);
    }
    const others = event.exceptions?.filter((each) => each.recurrenceId !== exception.recurrenceId);
    event.exceptions = [...(others ?? []), exception];
    return [];
  } catch (error) {
    if (error instanceof CalendarError) return [{ ...row, event: null, error: error.message }];
    throw error;
  }
}
