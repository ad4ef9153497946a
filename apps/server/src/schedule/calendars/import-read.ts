import { addMinutes, CalendarError, checkSeries } from '@rookery/calendar';
import { type IcsEvent, isIcs } from '@rookery/calendar/ics';
import type { EventKind } from '@rookery/protocol';
import type { EventImport, EventOptions, EventRow } from '@rookery/sheets';
import { mapInSlices, readInThread } from '../../platform/index.ts';
import { typeNamed } from '../event-types.ts';

/** A row of either kind of file. One with an error keeps what could be read of it. */
export interface FileRow
  extends Partial<Pick<EventRow, 'opponent' | 'homeOrAway' | 'meetMinutes' | 'warnings'>> {
  line: number;
  title: string;
  location: string;
  event: IcsEvent | null;
  error: string | null;
}

export interface EventFile extends Omit<EventImport, 'rows'> {
  rows: FileRow[];
  missing?: string;
}

interface Options extends EventOptions {
  timeZone: string;
  types: [EventKind, ...EventKind[]];
}

async function readCalendar(bytes: Buffer, options: Options): Promise<EventFile> {
  const { rows, warnings } = await readInThread({ kind: 'calendar', bytes, options });
  return {
    rows: await mapInSlices(rows, (row) => ({ ...row, location: row.event?.location ?? '' })),
    warnings,
    columns: [],
    teams: [],
    ourTeam: null,
  };
}

/** Every workspace starts with this type, which a match gets unless it names another. */
const MATCH_TYPE = 'Game';

function toFileRow(row: EventRow, { timeZone, types }: Options): FileRow {
  const { line, title, start, end, description, cancelled, error } = row;
  const { opponent, homeOrAway, meetMinutes, warnings } = row;
  const location = row.location ?? '';
  const known = { line, title, location, opponent, homeOrAway, meetMinutes, warnings };
  if (error !== null || start === null) return { ...known, event: null, error };
  const type =
    typeNamed(types, row.type ?? '') ?? (row.isMatch ? typeNamed(types, MATCH_TYPE) : undefined);
  try {
    const { minutes } = type ?? types[0];
    const series = checkSeries({ start, end: end ?? addMinutes(start, minutes), timeZone });
    const details = { title, location, description, cancelled, category: type?.name ?? row.type };
    return { ...known, event: { ...series, ...details, uid: '' }, error: null };
  } catch (thrown) {
    if (thrown instanceof CalendarError) return { ...known, event: null, error: thrown.message };
    throw thrown;
  }
}

async function readTable(bytes: Buffer, options: Options): Promise<EventFile> {
  const sheet = await readInThread({ kind: 'events', bytes, options });
  return { ...sheet, rows: await mapInSlices(sheet.rows, (row) => toFileRow(row, options)) };
}

/** Tells a calendar from a sheet by its content, whatever the file is called. */
export function readEventFile(bytes: Buffer, options: Options): Promise<EventFile> {
  return isIcs(bytes) ? readCalendar(bytes, options) : readTable(bytes, options);
}
