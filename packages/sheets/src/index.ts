/**
 * The sheets that people bring and take, for the server. Readers take a file's bytes, whatever its
 * name. They can hold their thread for seconds, so a server calls them in a worker. A bad row comes
 * back with its `error`; a bad file throws a `SheetError`.
 */
export {
  type Column,
  type Import,
  type ImportOptions,
  MissingColumnError,
  type SheetImport,
} from './columns.ts';
export { type AmbiguousDate, type DateOrder, SheetError, type SheetErrorCode } from './error.ts';
export type { EventField } from './events/headers.ts';
export { type EventImport, type EventOptions, type EventRow, readEvents } from './events/read.ts';
export type { PersonField } from './people/headers.ts';
export type { PersonRow } from './people/person.ts';
export { readPeople } from './people/read.ts';
export type { Row, SheetLimits, Table } from './rows.ts';
export { readTable } from './table.ts';
export { type Cell, writeCsv } from './write.ts';
