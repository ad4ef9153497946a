// What xlsx and ods have in common. Both are streamed, and only filled cells are kept. Readers that
// build the whole grid run out of memory on a small file with one formatted cell in a far corner.
import { MAX_COLUMNS, type Row, type SheetLimits, tooManyBytes } from '../rows.ts';

export interface Sheet {
  name: string;
  rows: Row[];
}

/** Cells of one column that are merged from line `first` to line `last`. */
export interface Merge {
  column: number;
  first: number;
  last: number;
}

/** Is told the length of each cell, and refuses the file once they are too long together. */
export type Budget = (characters: number) => void;

/** A small file can repeat one long text in any number of cells. */
export function budgetOf({ maxUnpackedBytes }: SheetLimits): Budget {
  let spent = 0;
  return (characters) => {
    spent += characters;
    if (spent > maxUnpackedBytes) throw tooManyBytes('Unpacked, the file', maxUnpackedBytes);
  };
}

/** Gives each row that a merged cell spans its value. A cell merged sideways stays one cell. */
export function fillMerges(rows: Row[], merges: Merge[], spend: Budget): void {
  const indexes = new Map(rows.map(({ line }, at) => [line, at]));
  for (const { column, first, last } of merges) {
    const top = indexes.get(first) ?? rows.length;
    const value = column < MAX_COLUMNS && rows[top]?.cells[column];
    if (!value) continue;
    for (let at = top + 1, row = rows[at]; row && row.line <= last; row = rows[++at]) {
      spend(value.length);
      while (row.cells.length <= column) row.cells.push('');
      row.cells[column] ||= value;
    }
  }
}
