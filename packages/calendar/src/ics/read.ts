import { CalendarError } from '../error.ts';
import { hasOccurrence } from '../series.ts';
import { isTimeZone } from '../zone.ts';
import { asSingleBytes, type Component, find, readComponents } from './components.ts';
import type { IcsEvent } from './event.ts';
import { readDetails, readEvent, readException, type Zones } from './read-event.ts';
import { zoneFinder } from './read-zone.ts';

export interface IcsOptions {
  /** The zone of floating times and all-day events, and the one given to single events in UTC. */
  timeZone: string;
  maxBytes: number;
  /** Counts every VEVENT. */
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

/** A row for each event, at the line of its BEGIN. Only a fault of the whole file throws. */
export function readIcs(bytes: Uint8Array, options: IcsOptions): IcsRow[] {
  const { events, definitions } = readFile(bytes, options);
  const zones = { chosen: options.timeZone, find: zoneFinder(definitions, options.timeZone) };
  const rows: IcsRow[] = [];
  const byUid = new Map<string | undefined, IcsRow>();
  // A changed occurrence may come before its series.
  const isChange = (event: Component): number => Number(Boolean(find(event, 'RECURRENCE-ID')));
  for (const component of events.sort((a, b) => isChange(a) - isChange(b))) {
    const uid = find(component, 'UID')?.value;
    const row = readRow(component, byUid.get(uid), zones);
    if (row) rows.push(row);
    if (row && uid && !isChange(component)) byUid.set(uid, row);
  }
  return rows.sort((a, b) => a.line - b.line);
}

function readFile(
  bytes: Uint8Array,
  { timeZone, maxBytes, maxRows }: IcsOptions,
): { events: Component[]; definitions: Component[] } {
  if (!isTimeZone(timeZone)) throw new CalendarError(`"${timeZone}" is not a known time zone.`);
  if (bytes.length > maxBytes) {
    throw new CalendarError(`The file is over the limit of ${Math.round(maxBytes / 2 ** 20)} MB.`);
  }
  if (!isIcs(bytes)) throw new CalendarError('This is not an iCalendar (.ics) file.');
  const events: Component[] = [];
  const definitions: Component[] = [];
  for (const component of readComponents(bytes)) {
    if (component.name === 'VTIMEZONE') definitions.push(component);
    if (component.name === 'VEVENT' && events.push(component) > maxRows) {
      throw new CalendarError(`The file has more than ${maxRows.toLocaleString('en')} events.`);
    }
  }
  if (events.length === 0) throw new CalendarError('The file has no events.');
  return { events, definitions };
}

/** Null when the component became an exception of `series`. */
function readRow(component: Component, series: IcsRow | undefined, zones: Zones): IcsRow | null {
  const row = { line: component.line, title: readDetails(component).title };
  const id = find(component, 'RECURRENCE-ID');
  try {
    if (!id || !series) return { ...row, event: readEvent(component, zones), error: null };
    const { event } = series;
    if (!event) throw new CalendarError(`Its series, on line ${series.line}, cannot be read.`);
    const exception = readException(component, id, event, zones);
    if (!hasOccurrence(event, exception.recurrenceId)) {
      throw new CalendarError(`It changes a date that the series on line ${series.line} lacks.`);
    }
    const others = event.exceptions?.filter((each) => each.recurrenceId !== exception.recurrenceId);
    event.exceptions = [...(others ?? []), exception];
    return null;
  } catch (error) {
    if (error instanceof CalendarError) return { ...row, event: null, error: error.message };
    throw error;
  }
}
