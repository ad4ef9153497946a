// Workbooks are streamed, and only filled cells are kept. Readers that build the whole grid run out
// of memory on a small file with one formatted cell in a far corner.
import { posix } from 'node:path';
import { type Archive, openArchive } from './archive.ts';
import { SheetError } from './error.ts';
import {
  addRow,
  MAX_COLUMNS,
  type Row,
  type SheetLimits,
  type Table,
  tooManyBytes,
} from './rows.ts';
import { formatNumber, type NumberKind, numberKind } from './serial.ts';

interface Workbook {
  sheets: { name: string; path: string }[];
  strings: string[];
  /** By style number. */
  kinds: NumberKind[];
  countsFrom1904: boolean;
}

export async function readXlsx(
  bytes: Uint8Array,
  limits: SheetLimits,
  isWanted: (rows: Row[]) => boolean,
): Promise<Table> {
  try {
    const archive = await openArchive(bytes, limits.maxUnpackedBytes);
    const workbook = await readWorkbook(archive);
    let chosen: { name: string; rows: Row[] } | undefined;
    for (const { name, path } of workbook.sheets) {
      const rows = await readSheet(archive, path, workbook, limits);
      const wanted = rows.length > 0 && isWanted(rows);
      if (wanted || !chosen?.rows.length) chosen = { name, rows };
      if (wanted) break;
    }
    if (!chosen) throw new Error('The archive has no sheets');
    const warnings =
      workbook.sheets.length > 1 ? [`Only the sheet "${chosen.name}" was read.`] : [];
    return { format: 'xlsx', rows: chosen.rows, warnings };
  } catch (error) {
    if (error instanceof SheetError) throw error;
    const message = 'The file is damaged, or is not an .xlsx workbook. Save it as .xlsx or CSV.';
    throw new SheetError('UNREADABLE', message);
  }
}

async function readWorkbook(archive: Archive): Promise<Workbook> {
  const paths = new Map<string | undefined, string>();
  await archive('xl/_rels/workbook.xml.rels', {
    open(_, { Id, Type = '', Target = '' }) {
      const path = posix.resolve('/xl', Target).slice(1);
      paths.set(Id, path).set(posix.basename(Type), path);
    },
  });
  const workbook: Workbook = {
    sheets: [],
    strings: await readStrings(archive, paths.get('sharedStrings') ?? 'xl/sharedStrings.xml'),
    kinds: await readKinds(archive, paths.get('styles') ?? 'xl/styles.xml'),
    countsFrom1904: false,
  };
  await archive('xl/workbook.xml', {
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
  let [line, column, value, characters] = [0, -1, '', 0];
  await archive(path, {
    open(tag, attributes) {
      if (tag === 'row') [line, column, cells] = [Number(attributes.r) || line + 1, -1, []];
      if (tag === 'c')
        [cell, value, column] = [attributes, '', columnOf(attributes.r) ?? column + 1];
    },
    close(tag, text) {
      if (tag === 'v' || tag === 't') value += text;
      if (tag === 'row') addRow(rows, line, cells, limits);
      if (tag !== 'c' || !value || column >= MAX_COLUMNS) return;
      const content = cellText(value, cell, workbook);
      cells[column] = content;
      // Any number of cells can point to one long shared string.
      characters += content.length;
      if (characters > limits.maxUnpackedBytes) {
        throw tooManyBytes('Unpacked, the file', limits.maxUnpackedBytes);
      }
    },
  });
  return rows;
}

function columnOf(reference: string | undefined): number | undefined {
  const [letters] = /^[A-Z]+/.exec(reference ?? '') ?? [];
  if (!letters) return undefined;
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function cellText(
  value: string,
  { t = 'n', s = '0' }: Record<string, string>,
  book: Workbook,
): string {
  if (t === 'n') return formatNumber(Number(value), book.kinds[Number(s)], book.countsFrom1904);
  if (t === 'b') return value === '1' ? 'true' : 'false';
  if (t === 'd') return value.replace(/Z$/, '');
  const text = t === 's' ? (book.strings[Number(value)] ?? '') : value;
  return text.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(Number(`0x${code}`)));
}
