import { stringify } from 'csv-stringify/sync';

export type Cell = string | number | null | undefined;

const BYTE_ORDER_MARK = '\ufeff';

/**
 * CSV that Excel opens as UTF-8, a line at a time. Text that a spreadsheet would run as a formula
 * gets an apostrophe in front, which `readTable` takes off again.
 */
export function* writeCsv(rows: Iterable<readonly Cell[]>): Generator<string> {
  yield BYTE_ORDER_MARK;
  for (const row of rows) {
    // Where Excel splits at semicolons or tabs, what follows one would be a cell of its own.
    yield stringify([row.map(asText)], { record_delimiter: 'windows', quoted_match: /[;\t\r\n]/ });
  }
}

function asText(cell: Cell): Cell {
  return typeof cell === 'string' && /^\s*[=+@＝＋－＠-]/.test(cell) ? `'${cell}` : cell;
}
