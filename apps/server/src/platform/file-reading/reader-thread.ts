// The script of a worker thread that reads imported files, one at a time.
import { parentPort } from 'node:worker_threads';
import { CalendarError } from '@rookery/calendar';
import { type IcsOptions, type IcsRow, readIcs } from '@rookery/calendar/ics';
import {
  type EventRow,
  type Import,
  type ImportOptions,
  type PersonRow,
  readEvents,
  readPeople,
  SheetError,
  type SheetErrorCode,
} from '@rookery/sheets';

export interface RowOf {
  people: PersonRow;
  events: EventRow;
  calendar: IcsRow;
}

export type ReadOrder = { bytes: Uint8Array } & (
  | { kind: 'people' | 'events'; options: ImportOptions }
  | { kind: 'calendar'; options: IcsOptions }
);

/** Rows come back as batches of JSON, since the event loop would unpack one message all at once. */
export type ReadResult =
  | { batches: Uint8Array<ArrayBuffer>[]; warnings: string[] }
  | { code: SheetErrorCode; message: string };

const ROWS_PER_BATCH = 50;

async function read({ kind, bytes, options }: ReadOrder): Promise<Import<unknown>> {
  if (kind === 'calendar') return { rows: readIcs(bytes, options), warnings: [] };
  return kind === 'people' ? readPeople(bytes, options) : readEvents(bytes, options);
}

async function resultOf(order: ReadOrder): Promise<ReadResult> {
  try {
    const { rows, warnings } = await read(order);
    const batches = Array.from({ length: Math.ceil(rows.length / ROWS_PER_BATCH) }, (_, at) => {
      const batch = rows.slice(at * ROWS_PER_BATCH, (at + 1) * ROWS_PER_BATCH);
      return new TextEncoder().encode(JSON.stringify(batch));
    });
    return { batches, warnings };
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
