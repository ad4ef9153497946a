import { CalendarError } from '../error.ts';
import { isTimeZone } from '../zone.ts';
import { asSingleBytes, type Component, find, readComponents } from './components.ts';
import type { IcsRow } from './event.ts';
import { applyChange } from './read-changes.ts';
import { readDetails, readEvent } from './read-event.ts';
import type { Zones } from './read-times.ts';
import { zoneFinder } from './read-zone.ts';

export interface IcsOptions {
  /** For all-day events, single events in UTC, and floating times unless the calendar names a zone. */
  timeZone: string;
  maxBytes: number;
  /** Counts every VEVENT, and every date that one adds. */
  maxRows: number;
}

/** Tells an iCalendar file from a sheet by its content. */
export function isIcs(bytes: Uint8Array): boolean {
  const opening = new TextDecoder().decode(asSingleBytes(bytes.subarray(0, 1024)));
  return /^\s*BEGIN:(VCALENDAR|VEVENT)\s*$/im.test(opening);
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
    else byUid.get(uid)?.push(...read);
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
 * event the same UID. Series come first, then changes to a run of dates, and then changes to
 * single dates from the oldest to the newest.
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
  const isSingle = (event: Component): number => Number(!find(event, 'RECURRENCE-ID')?.hasRange);
  const changes = current
    .filter(isChange)
    .sort((a, b) => isSingle(a) - isSingle(b) || sequenceOf(a) - sequenceOf(b));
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
function readRows(component: Component, [series, ...others]: IcsRow[], zones: Zones): IcsRow[] {
  const row = { line: component.line, title: readDetails(component).title };
  const id = find(component, 'RECURRENCE-ID');
  try {
    if (id && series) {
      const event = applyChange(component, id, [series, ...others], zones);
      return event ? [{ ...row, title: event.title, event, error: null }] : [];
    }
    const read = readEvent(component, zones);
    return [read.event, ...read.added].map((event) => ({ ...row, event, error: null }));
  } catch (error) {
    if (error instanceof CalendarError) return [{ ...row, event: null, error: error.message }];
    throw error;
  }
}
