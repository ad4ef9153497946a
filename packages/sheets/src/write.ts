import { stringify } from 'csv-stringify/sync';

export type Cell = string | number | null | undefined;

/**
 * CSV that Excel opens as UTF-8. Text that a spreadsheet would run as a formula gets an apostrophe
 * in front, which `readTable` takes off again.
 */
export function writeCsv(rows: readonly (readonly Cell[])[]): string {
  return stringify(
    rows.map((row) => row.map(asText)),
    // Where Excel splits at semicolons or tabs, what follows one would be a cell of its own.
    { bom: true, record_delimiter: 'windows', quoted_match: /[;\t\r\n]/ },
  );
}

function asText(cell: Cell): Cell {
  return typeof cell === 'string' && /^\s*[=+@＝＋－＠-]/.test(cell) ? `'${cell}` : cell;
}
