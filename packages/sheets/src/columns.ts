import { type DateOrder, SheetError } from './error.ts';
import { HEADER_ROWS, type Row, type SheetLimits, type Table, tooManyRows } from './rows.ts';

export interface ImportOptions extends SheetLimits {
  /** The answer to an AMBIGUOUS_DATE_ORDER refusal. */
  dateOrder?: DateOrder;
}

export interface Import<R> {
  rows: R[];
  /** What was assumed or left out, such as unknown columns. Show these in the preview. */
  warnings: string[];
}

/** Each field's headers as `fold` leaves them, separated by spaces, the surest first. */
export type Spellings<F> = [field: F, headers: string][];

export interface Layout<F> {
  /** A field with several columns takes the first that is filled. */
  columns: Map<F, number[]>;
  header: Row | null;
  body: Row[];
}

/** Letters and digits only, in lower case and without accents. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Takes the row near the top that names the most fields, if one names at least two. */
export function findHeader<F>(rows: Row[], spellings: Spellings<F>): Layout<F> | null {
  const [best] = rows
    .slice(0, HEADER_ROWS)
    .map((header, at) => ({ header, at, columns: columnsOf(header, spellings) }))
    .sort((a, b) => b.columns.size - a.columns.size);
  if (!best || best.columns.size < 2) return null;
  const { header, columns, at } = best;
  // Sheets that were pasted together repeat their header.
  const repeats = ({ cells }: Row): boolean => cells.every((cell, n) => cell === header.cells[n]);
  return { columns, header, body: rows.slice(at + 1).filter((row) => !repeats(row)) };
}

export function cellOf<F>({ columns }: Layout<F>, { cells }: Row, field: F): string {
  return (
    columns
      .get(field)
      ?.map((at) => cells[at])
      .find(Boolean) ?? ''
  );
}

/** Refuses a body that is empty or too long, and gives the warnings for the preview. */
export function checkLayout<F>(table: Table, layout: Layout<F>, limits: SheetLimits): string[] {
  if (layout.body.length > limits.maxRows) throw tooManyRows(limits);
  if (layout.body.length === 0) {
    throw new SheetError('UNREADABLE', 'The file has a header, but no rows below it.');
  }
  const used = new Set([...layout.columns.values()].flat());
  const unused = layout.header?.cells.filter((cell, at) => cell && !used.has(at)) ?? [];
  if (unused.length === 0) return table.warnings;
  return [...table.warnings, `These columns are not imported: ${unused.map(quote).join(', ')}.`];
}

/** A separator inside an unquoted value shifts every cell after it. */
export function overflowOf<F>(table: Table, { header }: Layout<F>, row: Row): string | null {
  if (table.format === 'xlsx' || !header) return null;
  if (!row.cells.slice(header.cells.length).some(Boolean)) return null;
  return 'The row has more cells than the header. Put quotes around a value that has a comma.';
}

export function missingColumn(what: string, example: string): SheetError {
  const message = `The file has no column for ${what}. Its header should be like: ${example}`;
  return new SheetError('MISSING_COLUMN', message);
}

/** A value as a message shows it. */
export function quote(value: string): string {
  return `"${value.length > 60 ? `${value.slice(0, 60).toWellFormed()}…` : value}"`;
}

/** Empty in place of what people and databases write for "nothing". */
export function optional(text: string): string {
  return /^([-–—]+|#?n\/a|null|\\N)$/i.test(text) ? '' : text;
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ');
}

function columnsOf<F>({ cells }: Row, spellings: Spellings<F>): Map<F, number[]> {
  const known = new Set(spellings.flatMap(([, headers]) => headers.split(' ')));
  // A remark in brackets counts only where it changes the meaning, as in "Duration (minutes)".
  const names = cells
    .map((cell) => cell.slice(0, 80))
    .map((cell) => (known.has(fold(cell)) ? fold(cell) : fold(cell.replace(/[([].*/s, ''))));
  const columns = new Map<F, number[]>();
  for (const [field, headers] of spellings) {
    const found = headers
      .split(' ')
      .flatMap((header) => names.flatMap((name, at) => (name === header ? [at] : [])));
    if (found.length > 0) columns.set(field, found);
  }
  return columns;
}
