import { readFileSync } from 'node:fs';

interface Row {
  section: string;
  /** A method and a path, or the name of a socket event. */
  name: string;
  variant: string;
  /** By column heading. */
  expected: Record<string, string>;
}

/** The rows whose first cell is code, each read by the headings above it. */
export function readTable(file: string): Row[] {
  const rows: Row[] = [];
  let section = '';
  let headings: string[] = [];
  for (const line of readFileSync(new URL(file, import.meta.url), 'utf8').split('\n')) {
    const [, first = '', variant = '', ...cells] = line
      .split('|')
      .slice(0, -1)
      .map((cell) => cell.trim());
    if (line.startsWith('## ')) section = line.slice(3);
    if (variant === 'Case') headings = cells;
    if (!first.startsWith('`')) continue;
    const expected = Object.fromEntries(cells.map((cell, at) => [headings[at], cell]));
    rows.push({ section, name: first.slice(1, -1), variant, expected });
  }
  return rows;
}

/** Every route and socket command, from the pages that list them. */
export function readCalls(): Row[] {
  return ['./table.md', './families.md', './safeguarding.md'].flatMap(readTable);
}
