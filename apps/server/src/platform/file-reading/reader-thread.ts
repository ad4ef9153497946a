// The script of a worker thread that reads imported files, one at a time.
import { parentPort } from 'node:worker_threads';
import { CalendarError } from '@rookery/calendar';
import { type IcsOptions, type IcsRow, readIcs } from '@rookery/calendar/ics';
import {
  type EventImport,
  type EventOptions,
  type Import,
  type ImportOptions,
  MissingColumnError,
  type PersonField,
  type PersonRow,
  readEvents,
  readPeople,
  SheetError,
  type SheetErrorCode,
  type SheetImport,
} from '@rookery/sheets';

/** Asks for a sheet's columns and `missing`, in place of a refusal, if it lacks a needed column. */
interface Lenient {
  reportMissing?: boolean;
}

export interface ImportOf {
  people: SheetImport<PersonRow, PersonField> & { missing?: string };
  events: EventImport & { missing?: string };
  calendar: Import<IcsRow>;
}

export type ReadOrder = { bytes: Uint8Array } & (
  | { kind: 'people'; options: ImportOptions<PersonField> & Lenient }
  | { kind: 'events'; options: EventOptions & Lenient }
  | { kind: 'calendar'; options: IcsOptions }
);

/** Rows come back as batches of JSON, since the event loop would unpack one message all at once. */
export type ReadResult =
  { batches: Uint8Array<ArrayBuffer>[]; rest: string } | { code: SheetErrorCode; message: string };

const ROWS_PER_BATCH = 50;

async function read({ kind, bytes, options }: ReadOrder): Promise<Import<unknown>> {
  if (kind === 'calendar') return { rows: readIcs(bytes, options), warnings: [] };
  try {
    return await (kind === 'people' ? readPeople(bytes, options) : readEvents(bytes, options));
  } catch (error) {
    if (!(error instanceof MissingColumnError && options.reportMissing)) throw error;
    const report = { columns: error.columns, missing: error.message, teams: [], ourTeam: null };
    return { rows: [], warnings: [], ...report };
  }
}

async function resultOf(order: ReadOrder): Promise<ReadResult> {
  try {
    const { rows, ...rest } = await read(order);
    const batches = Array.from({ length: Math.ceil(rows.length / ROWS_PER_BATCH) }, (_, at) => {
      const batch = rows.slice(at * ROWS_PER_BATCH, (at + 1) * ROWS_PER_BATCH);
      return new TextEncoder().encode(JSON.stringify(batch));
    });
    return { batches, rest: JSON.stringify(rest) };
  } catch (error) {
    if (error instanceof SheetError) return { code: error.code, message: error.message };
    if (error instanceof CalendarError) return { code: 'UNREADABLE', message: error.message };
    throw error;
  }
}

parentPort?.on('message', async (order: ReadOrder) => {
  const result = await resultOf(order);
  const handedOver = 'batches' in result ? result.batches.map(({ buffer }) => buffer) : [];
  parentPort?.postMessage(result, handedOver);
});
