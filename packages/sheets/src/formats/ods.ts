import { addRow, MAX_COLUMNS, type SheetLimits } from '../rows.ts';
import { formatMinutes, formatNumber } from '../serial.ts';
import type { Archive, XmlVisitor } from './archive.ts';
import { type Budget, budgetOf, fillMerges, type Merge, type Sheet } from './workbook.ts';

type Attributes = Record<string, string>;

const SPACES = new Map([
  ['s', ' '],
  ['tab', ' '],
  ['line-break', '\n'],
]);

/** Hands each visible sheet of an OpenDocument workbook to `take`, until that returns true. */
export async function readOds(
  archive: Archive,
  limits: SheetLimits,
  take: (sheet: Sheet) => boolean,
): Promise<number> {
  const spend = budgetOf(limits);
  const hiddenStyles = new Set<string | undefined>();
  let style: string | undefined;
  let current: (XmlVisitor & { finish(): Sheet }) | undefined;
  let [count, isTaken] = [0, false];
  await archive('content.xml', {
    open(tag, attributes) {
      if (tag === 'style') style = attributes.name;
      if (tag === 'table-properties' && attributes.display === 'false') hiddenStyles.add(style);
      if (tag === 'table' && !hiddenStyles.has(attributes['style-name'])) {
        count++;
        if (!isTaken) current = sheetReader(attributes.name ?? '', limits, spend);
      }
      current?.open?.(tag, attributes);
    },
    text: (text) => current?.text?.(text),
    close(tag, text) {
      current?.close?.(tag, text);
      if (tag !== 'table' || !current) return;
      isTaken = take(current.finish());
      current = undefined;
    },
  });
  return count;
}

function sheetReader(
  name: string,
  limits: SheetLimits,
  spend: Budget,
): XmlVisitor & { finish(): Sheet } {
  const sheet: Sheet = { name, rows: [] };
  const merges: Merge[] = [];
  let cells: string[] = [];
  let cell: Attributes = {};
  let [line, lines, column, shown, inParagraph, inComment] = [1, 1, 0, '', false, false];

  function endCell(): void {
    const value = contentOf(cell, shown);
    const end = column + countOf(cell['number-columns-repeated']);
    const last = line + countOf(cell['number-rows-spanned']) - 1;
    for (let at = column; value && at < Math.min(end, MAX_COLUMNS); at++) {
      spend(value.length * lines);
      cells[at] = value;
      if (last > line) merges.push({ column: at, first: line, last });
    }
    column = end;
  }

  function endRow(): void {
    for (let at = 0; at < lines; at++) {
      if (!addRow(sheet.rows, line + at, cells, limits)) break;
    }
    line += lines;
  }

  return {
    open(tag, attributes) {
      if (tag === 'table-row') {
        [cells, column, lines] = [[], 0, countOf(attributes['number-rows-repeated'])];
      }
      if (tag.endsWith('table-cell')) [cell, shown] = [attributes, ''];
      if (tag === 'annotation') inComment = true;
      if (inComment) return;
      if (tag === 'p') inParagraph = true;
      shown += tag === 'p' && shown ? '\n' : (SPACES.get(tag) ?? '');
    },
    text(text) {
      if (inParagraph) shown += text;
    },
    close(tag) {
      if (tag === 'annotation') inComment = false;
      if (tag === 'p') inParagraph = false;
      if (tag === 'table-cell') endCell();
      // What a merged cell covers is not shown, even if it still has a value.
      if (tag === 'covered-table-cell') column += countOf(cell['number-columns-repeated']);
      if (tag === 'table-row') endRow();
    },
    finish() {
      fillMerges(sheet.rows, merges, spend);
      return sheet;
    },
  };
}

function countOf(attribute: string | undefined): number {
  return Math.max(Math.trunc(Number(attribute)) || 1, 1);
}

/** Dates and times are taken from their values, since what is shown depends on the locale. */
function contentOf(cell: Attributes, shown: string): string {
  const date = cell['date-value'];
  if (date) return date.slice(0, 16).replace('T00:00', '').replace('T', ' ');
  const [time, hours, minutes, seconds] =
    /^PT(\d+)H(\d+)M([\d.]+)S$/.exec(cell['time-value'] ?? '') ?? [];
  if (time)
    return formatMinutes(Math.round(Number(hours) * 60 + Number(minutes) + Number(seconds) / 60));
  // A phone number's format may show a leading zero that its value lacks.
  const isNumber = cell['value-type'] === 'float' && cell.value && !/^0\d+$/.test(shown);
  return isNumber ? formatNumber(Number(cell.value)) : (cell['boolean-value'] ?? shown);
}
