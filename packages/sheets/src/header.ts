import { HEADER_ROWS, type Row } from './rows.ts';
import { oneLine, wordsOf } from './text.ts';

/** What a header stands for. Of several columns for one field, the lowest rank is read first. */
export interface Meaning<F> {
  field: F;
  rank: number;
}

/** Each field's headers, separated by commas, the surest first. */
export type Spellings<F> = [field: F, headers: string][];

export interface HeaderRules {
  /** How many different fields these headers name. */
  score(headers: string[]): number;
  /** Whether a cell holds what every row has and no header does, such as an address or a date. */
  isData(cell: string): boolean;
}

export interface Headed {
  /** Null if the rows have none. Two header rows are joined into one. */
  headers: string[] | null;
  body: Row[];
}

/** Finds what a header's words mean, with or without the words in `fillers`. */
export function dictionary<F>(
  spellings: Spellings<F>,
  fillers: string,
): (words: string[]) => Meaning<F> | undefined {
  const skipped = new Set(wordsIn(fillers));
  const keysOf = (words: string[]): [string, string] => [
    words.join(''),
    words.filter((word) => !skipped.has(word)).join(''),
  ];
  const all = spellings.flatMap(([field, headers]) =>
    headers.split(',').map((header, rank) => ({ keys: keysOf(wordsOf(header)), field, rank })),
  );
  const whole = new Map(all.map((each) => [each.keys[0], each]));
  const short = new Map(all.toReversed().map((each) => [each.keys[1], each]));
  short.delete('');
  return (words) => {
    const [wholeKey, shortKey] = keysOf(words);
    return whole.get(wholeKey) ?? whole.get(shortKey) ?? short.get(shortKey);
  };
}

/** The words of a list that is separated by commas. */
export function wordsIn(list: string): string[] {
  return list.split(',').flatMap(wordsOf);
}

/** A remark in brackets counts only where it changes the meaning, as in "Duration (minutes)". */
export function withOrWithoutRemark<T>(
  header: string,
  read: (words: string[]) => T | undefined,
): T | undefined {
  return read(wordsOf(header)) ?? read(wordsOf(header.replace(/[([].*/s, '')));
}

/** Takes the row or pair of rows near the top that names the most fields. */
export function findHeader(rows: Row[], rules: HeaderRules): Headed {
  const top = rows.slice(0, HEADER_ROWS);
  const hasData = ({ cells }: Row): boolean => cells.some(rules.isData);
  const singles = top.flatMap((row, at) =>
    hasData(row) ? [] : { at, headers: row.cells, score: rules.score(row.cells) },
  );
  const pairs = singles.flatMap((lower) => {
    const upper = singles.find(({ at }) => at === lower.at - 1);
    if (!upper || lower.score < 2) return [];
    const headers = joined(upper.headers, lower.headers);
    // The pair wins a tie with its upper row, which would leave the lower one among the data.
    const bonus = upper.score >= lower.score && lower.headers.includes('') ? 0.5 : 0;
    return { at: lower.at, headers, score: rules.score(headers) + bonus };
  });
  const [best] = [...singles, ...pairs].sort((a, b) => b.score - a.score);
  if (best && best.score >= 2) return below(rows, best.at, best.headers);

  // A header in unknown words shows by standing right above the first full row of data.
  const widest = Math.max(...top.map(filled));
  const first = top.findIndex((row) => hasData(row) && filled(row) * 2 > widest);
  const above = top[first - 1];
  const isHeader = above && filled(above) > 1 && !hasData(above);
  if (isHeader && !above.cells.some((cell) => /\d{3}/.test(cell))) {
    return below(rows, first - 1, above.cells);
  }
  const afterTitles = top.findIndex((row) => filled(row) > 1 || hasData(row));
  return { headers: null, body: rows.slice(Math.max(afterTitles, 0)) };
}

function filled({ cells }: Row): number {
  return cells.filter(Boolean).length;
}

/** A cell of the upper row, such as "Parent 1", holds for the columns up to the next one. */
function joined(upper: string[], lower: string[]): string[] {
  let group = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => {
    const [above = '', own = ''] = [upper[at], lower[at]];
    const standsAlone = !own || own === above;
    if (above) group = standsAlone ? '' : above;
    return standsAlone ? above : `${group} ${own}`.trim();
  });
}

function below(rows: Row[], at: number, headers: string[]): Headed {
  const headerRows = rows.slice(Math.max(at - 1, 0), at + 1);
  // Sheets that were pasted together repeat their header.
  const repeats = ({ cells }: Row): boolean =>
    headerRows.some((header) => cells.every((cell, n) => cell === header.cells[n]));
  return { headers: headers.map(oneLine), body: rows.slice(at + 1).filter((row) => !repeats(row)) };
}
