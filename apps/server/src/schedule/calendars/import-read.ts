import { addMinutes, CalendarError, checkSeries } from '@rookery/calendar';
import { type IcsEvent, isIcs } from '@rookery/calendar/ics';
import type { EventKind } from '@rookery/protocol';
import type { Import, ImportOptions } from '@rookery/sheets';
import { mapInSlices, readInThread } from '../../platform/index.ts';
import { typeNamed } from '../event-types.ts';

/** A row of either kind of file. One with an error keeps what could be read of it. */
export interface FileRow {
  line: number;
  title: string;
  location: string;
  event: IcsEvent | null;
  error: string | null;
}

interface Options extends ImportOptions {
  timeZone: string;
  types: [EventKind, ...EventKind[]];
}

async function readCalendar(bytes: Buffer, options: Options): Promise<Import<FileRow>> {
  const { rows, warnings } = await readInThread({ kind: 'calendar', bytes, options });
  return {
    rows: await mapInSlices(rows, (row) => ({ ...row, location: row.event?.location ?? '' })),
    warnings,
  };
}

async function readTable(bytes: Buffer, options: Options): Promise<Import<FileRow>> {
  const { timeZone, types } = options;
  const sheet = await readInThread({ kind: 'events', bytes, options });
  const rows = await mapInSlices(
    sheet.rows,
    ({ line, title, start, end, type, description, error, ...row }) => {
      const known = { line, title, location: row.location ?? '' };
      if (error !== null || start === null) return { ...known, event: null, error };
      const { minutes } = typeNamed(types, type ?? '') ?? types[0];
      try {
        const series = checkSeries({ start, end: end ?? addMinutes(start, minutes), timeZone });
        const event = { ...series, ...known, uid: '', category: type, description };
        return { ...known, event, error: null };
      } catch (refusal) {
        if (refusal instanceof CalendarError)
          return { ...known, event: null, error: refusal.message };
        throw refusal;
      }
    },
  );
  return { rows, warnings: sheet.warnings };
}

/** Tells a calendar from a sheet by its content, whatever the file is called. */
export function readEventFile(bytes: Buffer, options: Options): Promise<Import<FileRow>> {
  return isIcs(bytes) ? readCalendar(bytes, options) : readTable(bytes, options);
}
