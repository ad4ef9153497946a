import { stripVTControlCharacters } from 'node:util';
import { SheetError } from './error.ts';

export interface SheetLimits {
  maxBytes: number;
  /** Of the parts of a workbook, together. */
  maxUnpackedBytes: number;
  /** Not counting blank rows, the header or what stands above it. */
  maxRows: number;
}

export interface Row {
  /** Where the row begins in a text file, or its number in a workbook. */
  line: number;
  /** Trimmed text. A workbook's dates are `2027-05-08` or `2027-05-08 14:30`, its times `14:30`. */
  cells: string[];
}

export interface Table {
  format: 'text' | 'workbook' | 'vcard';
  /** Without blank rows. */
  rows: Row[];
  /** What was assumed or left out, for the preview. */
  warnings: string[];
}

/** The header is among this many rows at the top. */
export const HEADER_ROWS = 30;
export const MAX_COLUMNS = 256;
export const MAX_ROW_LENGTH = 65_536;

/** Cleans a row and adds it, unless it is blank. Tells whether it did. */
export function addRow(rows: Row[], line: number, raw: string[], limits: SheetLimits): boolean {
  const length = raw.reduce((sum, cell) => sum + cell.length, 0);
  if (length > MAX_ROW_LENGTH) throw rowTooLong(line);
  const cells = Array.from(raw.slice(0, MAX_COLUMNS), clean);
  if (!cells.some(Boolean)) return false;
  if (rows.push({ line, cells }) > limits.maxRows + HEADER_ROWS) throw tooManyRows(limits);
  return true;
}

export function tooManyRows({ maxRows }: SheetLimits): SheetError {
  const most = maxRows.toLocaleString('en');
  return new SheetError('TOO_LARGE', `The file has more than ${most} rows. Split it into parts.`);
}

export function rowTooLong(line: number): SheetError {
  const message = `Line ${line} is longer than 64 KB. Look there for a quotation mark that is not closed.`;
  return new SheetError('TOO_LARGE', message);
}

export function tooManyBytes(subject: string, limit: number): SheetError {
  const megabytes = Number((limit / 2 ** 20).toPrecision(3));
  return new SheetError('TOO_LARGE', `${subject} is over the limit of ${megabytes} MB.`);
}

function clean(cell = ''): string {
  if (!cell) return cell;
  return (
    stripVTControlCharacters(cell)
      .replace(/(?![\t\n])[\p{Cc}\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/gu, '')
      .replace(/[\u00a0\u202f]/g, ' ')
      .trim()
      // The two ways in which exports, ours included, keep a cell as text.
      .replace(/^'(?=[=+@-])|^="([^"]*)"$/, '$1')
      .toWellFormed()
      .normalize()
  );
}
