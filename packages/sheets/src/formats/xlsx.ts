import { posix } from 'node:path';
import { addRow, MAX_COLUMNS, type Row, type SheetLimits } from '../rows.ts';
import { formatNumber, type NumberKind, numberKind } from '../serial.ts';
import type { Archive } from './archive.ts';
import { budgetOf, fillMerges, type Merge, type Sheet } from './workbook.ts';

interface Workbook {
  sheets: { name: string; path: string }[];
  strings: string[];
  /** By style number. */
  kinds: NumberKind[];
  countsFrom1904: boolean;
}

/** Hands each visible sheet to `take`, until that returns true. Gives the number of sheets. */
export async function readXlsx(
  archive: Archive,
  limits: SheetLimits,
  take: (sheet: Sheet) => boolean,
): Promise<number> {
  const workbook = await readWorkbook(archive);
  for (const { name, path } of workbook.sheets) {
    if (take({ name, rows: await readSheet(archive, path, workbook, limits) })) break;
  }
  return workbook.sheets.length;
}

/** The parts that a part points to, by the id and by the type of each relationship. */
async function relatedTo(archive: Archive, part: string): Promise<Map<string | undefined, string>> {
  const { dir, base } = posix.parse(part);
  const paths = new Map<string | undefined, string>();
  await archive(posix.join(dir, '_rels', `${base}.rels`), {
    open(_, { Id, Type = '', Target = '' }) {
      const path = posix.resolve('/', dir, Target.replaceAll('\\', '/')).slice(1);
      paths.set(Id, path).set(posix.basename(Type), path);
    },
  });
  return paths;
}

async function readWorkbook(archive: Archive): Promise<Workbook> {
  const main = (await relatedTo(archive, '')).get('officeDocument') ?? 'xl/workbook.xml';
  const paths = await relatedTo(archive, main);
  const workbook: Workbook = {
    sheets: [],
    strings: await readStrings(archive, paths.get('sharedStrings') ?? 'xl/sharedStrings.xml'),
    kinds: await readKinds(archive, paths.get('styles') ?? 'xl/styles.xml'),
    countsFrom1904: false,
  };
  await archive(main, {
    open(tag, { name = '', id, state = 'visible', date1904 }) {
      if (date1904 === '1' || date1904 === 'true') workbook.countsFrom1904 = true;
      const path = paths.get(id);
      if (tag === 'sheet' && path && state === 'visible') workbook.sheets.push({ name, path });
    },
  });
  return workbook;
}

async function readStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  let current = '';
  let isPhonetic = false;
  await archive(path, {
    open(tag) {
      if (tag === 'si') [current, isPhonetic] = ['', false];
      if (tag === 'rPh') isPhonetic = true;
    },
    close(tag, text) {
      if (tag === 't' && !isPhonetic) current += text;
      if (tag === 'si') strings.push(current);
    },
  });
  return strings;
}

async function readKinds(archive: Archive, path: string): Promise<NumberKind[]> {
  const codes = new Map<string | undefined, string | undefined>();
  const kinds: NumberKind[] = [];
  let ofCells = false;
  await archive(path, {
    open(tag, { numFmtId, formatCode }) {
      if (tag === 'numFmt') codes.set(numFmtId, formatCode);
      if (tag === 'cellXfs') ofCells = true;
      if (tag === 'xf' && ofCells) kinds.push(numberKind(Number(numFmtId), codes.get(numFmtId)));
    },
    close(tag) {
      if (tag === 'cellXfs') ofCells = false;
    },
  });
  return kinds;
}

async function readSheet(
  archive: Archive,
  path: string,
  workbook: Workbook,
  limits: SheetLimits,
): Promise<Row[]> {
  const rows: Row[] = [];
  let cells: string[] = [];
  let cell: Record<string, string> = {};
  let [line, column, value, inline, isPhonetic] = [0, -1, '', '', false];
  const merges: Merge[] = [];
  const spend = budgetOf(limits);
  await archive(path, {
    open(tag, attributes) {
      if (tag === 'row') [line, column, cells] = [Number(attributes.r) || line + 1, -1, []];
      if (tag === 'c') {
        [cell, value, inline, isPhonetic] = [attributes, '', '', false];
        column = columnOf(attributes.r) ?? column + 1;
      }
      if (tag === 'rPh') isPhonetic = true;
      if (tag === 'mergeCell') merges.push(mergeOf(attributes.ref));
    },
    close(tag, text) {
      if (tag === 'v') value = text;
      if (tag === 't' && !isPhonetic) inline += text;
      if (tag === 'row') addRow(rows, line, cells, limits);
      if (tag !== 'c' || !(inline || value) || column >= MAX_COLUMNS) return;
      // Some programs write a value beside a cell's own text, and it is the text that shows.
      const content = inline ? unescaped(inline) : cellText(value, cell, workbook);
      cells[column] = content;
      spend(content.length);
    },
  });
  fillMerges(rows, merges, spend);
  return rows;
}

function mergeOf(range = ''): Merge {
  const [first = 0, last = 0] = range.match(/\d+/g)?.map(Number) ?? [];
  return { column: columnOf(range) ?? 0, first, last };
}

function columnOf(reference: string | undefined): number | undefined {
  const [letters] = /^[A-Z]+/.exec(reference?.toUpperCase() ?? '') ?? [];
  if (!letters) return undefined;
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function cellText(
  value: string,
  { t = 'n', s = '0' }: Record<string, string>,
  book: Workbook,
): string {
  if (t === 'n') return formatNumber(Number(value), book.kinds[Number(s)], book.countsFrom1904);
  if (t === 'b') return String(value === '1' || value === 'true');
  if (t === 'd') return value.replace(/Z$/, '');
  return unescaped(t === 's' ? (book.strings[Number(value)] ?? '') : value);
}

function unescaped(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(Number(`0x${code}`)));
}
