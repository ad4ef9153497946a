import { readFileSync } from 'node:fs';

export interface Row {
  /** A method and a path, or the name of a socket event. */
  name: string;
  variant: string;
  /** By column heading. */
  expected: Record<string, string>;
}

/** The rows whose first cell is code, each read by the headings above it. */
export function readTable(file: string): Row[] {
  const rows: Row[] = [];
  let headings: string[] = [];
  for (const line of readFileSync(new URL(file, import.meta.url), 'utf8').split('\n')) {
    const [, first = '', variant = '', ...cells] = line
      .split('|')
      .slice(0, -1)
      .map((cell) => cell.trim());
    if (variant === 'Case') headings = cells;
    if (!first.startsWith('`')) continue;
    const expected = Object.fromEntries(cells.map((cell, at) => [headings[at], cell]));
    rows.push({ name: first.slice(1, -1), variant, expected });
  }
  return rows;
}
