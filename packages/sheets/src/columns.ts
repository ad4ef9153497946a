import { looksLikeEmail, looksLikePlace, looksLikeTime } from './contents.ts';
import { type DateOrder, SheetError } from './error.ts';
import type { Headed, Meaning } from './header.ts';
import { type Row, type SheetLimits, type Table, tooManyRows } from './rows.ts';
import { applicable, optional, quote } from './text.ts';

export interface ImportOptions<F = never> extends SheetLimits {
  /** The answer to an AMBIGUOUS_DATE_ORDER refusal. */
  dateOrder?: DateOrder;
  /**
   * What to take columns for, by their `name` or by position, as `#3`. Null leaves a column out.
   * Names that the file lacks do no harm, and columns that are not named are recognised as usual.
   */
  columns?: Record<string, F | null>;
}

/** What a column was taken for. */
export interface Column<F = string> {
  /** Its header. Its position, as `#3`, stands in for a missing one and follows a repeated one. */
  name: string;
  field: F | null;
  /** The start of its first value, but never of a password. */
  sample: string;
}

export interface Import<R> {
  rows: R[];
  /** What was assumed or left out, such as unknown columns. Show these in the preview. */
  warnings: string[];
}

export interface SheetImport<R, F> extends Import<R> {
  columns: Column<F>[];
}

/** A column while its field is being decided. */
export interface Candidate<F> {
  at: number;
  name: string;
  /** The filled cells among its first rows. */
  values: string[];
  field: F | null;
  rank: number;
  decidedBy: 'header' | 'contents' | 'caller';
}

export interface Layout<F> extends Headed {
  columns: Candidate<F>[];
}

const SAMPLED_VALUES = 100;

/** The columns, each with the field that the caller or else its header gives it. */
export function layoutOf<F>(
  { headers, body }: Headed,
  meanings: (Meaning<F> | undefined)[],
  chosen: Record<string, F | null> = {},
): Layout<F> {
  const choices = new Map(Object.entries(chosen).map(([key, field]) => [key.toLowerCase(), field]));
  const width =
    headers?.length ?? body.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const labels = headers?.map((header) => header.slice(0, 80).toWellFormed()) ?? [];
  const keys = labels.map((label) => label.toLowerCase());
  const columns = Array.from({ length: width }, (_, at): Candidate<F> => {
    const [label = '', position] = [labels[at], `#${at + 1}`];
    const name =
      keys.indexOf(label.toLowerCase()) === at && label ? label : `${label} ${position}`.trim();
    const known = { at, name, values: valuesOf(body, at) };
    const choice = choices.get(choices.has(position) ? position : name.toLowerCase());
    if (choice !== undefined) return { ...known, field: choice, rank: -1, decidedBy: 'caller' };
    const { field = null, rank = 0 } = meanings[at] ?? {};
    return { ...known, field, rank, decidedBy: 'header' };
  });
  return { headers, body, columns };
}

function valuesOf(body: Row[], at: number): string[] {
  const values: string[] = [];
  for (const { cells } of body) {
    const value = optional(cells[at] ?? '');
    if (value && values.push(value.slice(0, 200)) === SAMPLED_VALUES) break;
  }
  return values;
}

/** Whether most of a column's values pass a test. */
export function holds({ values }: Candidate<unknown>, test: (cell: string) => boolean): boolean {
  return values.filter(test).length * 2 > values.length;
}

/** The columns of any of these fields, the surest first. */
export function columnsFor<F>({ columns }: Layout<F>, ...fields: F[]): Candidate<F>[] {
  return columns
    .filter(({ field }) => field !== null && fields.includes(field))
    .sort((a, b) => a.rank - b.rank);
}

export function has<F>(layout: Layout<F>, ...fields: F[]): boolean {
  return columnsFor(layout, ...fields).length > 0;
}

/** The columns that nothing has claimed, and whose values pass a test. */
export function unclaimed<F>(layout: Layout<F>, test: (cell: string) => boolean): Candidate<F>[] {
  return layout.columns.filter(
    (column) => !column.field && column.decidedBy !== 'caller' && holds(column, test),
  );
}

/** Gives a column a field because of what it holds. */
export function takeFor<F>(column: Candidate<F> | undefined, field: F): void {
  if (column) Object.assign(column, { field, decidedBy: 'contents' });
}

/** Gives the filled cells that a row has for a field, the surest first. */
export function cellReader<F>(layout: Layout<F>): (row: Row, field: F) => string[] {
  const ranked = layout.columns.toSorted((a, b) => a.rank - b.rank);
  const byField = Map.groupBy(ranked, ({ field }) => field);
  return ({ cells }, field) => byField.get(field)?.flatMap(({ at }) => cells[at] || []) ?? [];
}

export function reportOf<F>({ columns }: Layout<F>): Column<F>[] {
  return columns
    .filter(({ values }) => values.length > 0)
    .map(({ name, field, values: [first = ''] }) => ({
      name,
      field,
      sample: field === 'password' ? '' : first.slice(0, 60).toWellFormed(),
    }));
}

/** Refuses a body that is empty or too long, and gives the warnings for the preview. */
export function checkLayout<F>(table: Table, layout: Layout<F>, limits: SheetLimits): string[] {
  if (layout.body.length > limits.maxRows) throw tooManyRows(limits);
  if (layout.body.length === 0) {
    throw new SheetError('UNREADABLE', 'The file has a header, but no rows below it.');
  }
  const names = (columns: Candidate<F>[]): string =>
    columns.map(({ name }) => quote(name)).join(', ');
  const guessed = layout.columns.filter(({ decidedBy }) => decidedBy === 'contents');
  const unused = unclaimed(layout, () => true);
  const notable = Object.entries({
    times: looksLikeTime,
    'email addresses': looksLikeEmail,
    'addresses or places': looksLikePlace,
  }).flatMap(([what, test]) =>
    unclaimed(layout, test).map(
      ({ name, values: [first = ''] }) =>
        `The column ${quote(name)} holds ${what}, such as ${quote(first)}, and is not imported. If you need it, choose what it stands for.`,
    ),
  );
  return applicable([
    ...table.warnings,
    guessed.length > 0 &&
      `These columns were recognised by what they hold, so please check them: ${names(guessed)}.`,
    ...notable,
    unused.length > 0 && `These columns are not imported: ${names(unused)}.`,
  ]);
}

/** A separator inside an unquoted value shifts every cell after it. */
export function overflowOf(table: Table, { headers }: Headed, row: Row): string | null {
  if (table.format !== 'text' || !headers) return null;
  if (!row.cells.slice(headers.length).some(Boolean)) return null;
  return 'The row has more cells than the header. Put quotes around a value that has a comma.';
}

/** Refuses a file that lacks a needed column, with the columns from which one could be chosen. */
export class MissingColumnError extends SheetError {
  readonly columns: Column[];

  constructor(what: string, example: string, columns: Column[]) {
    super(
      'MISSING_COLUMN',
      `The file has no column for ${what}. Its header should be like: ${example}`,
    );
    this.columns = columns;
  }
}
