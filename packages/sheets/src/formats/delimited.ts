import { CsvError, type Options, parse } from 'csv-parse/sync';
import { SheetError } from '../error.ts';
import { addRow, MAX_ROW_LENGTH, type Row, rowTooLong, type SheetLimits } from '../rows.ts';

const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE_LENGTH = 16_384;
const LENIENT: Options = {
  record_delimiter: '\n',
  relax_quotes: true,
  relax_column_count: true,
  skip_empty_lines: true,
  ltrim: true,
};

export function readDelimited(whole: string, limits: SheetLimits): Row[] {
  // Excel's `sep=;` names the delimiter. Its line stays, empty, so that line numbers hold.
  const [hint = '', named] = /^"?sep=(.)"?[,;\t]*(?=[\r\n])/i.exec(whole) ?? [];
  const text = whole.slice(hint.length).replace(/\r\r\n|\r\n?/g, '\n');
  const rows: Row[] = [];
  let lastLine = 0;
  const options: Options = {
    ...LENIENT,
    delimiter: named ?? detectDelimiter(text),
    max_record_size: MAX_ROW_LENGTH,
    on_record: (cells: string[], { lines }) => {
      const breaks = cells.join('').split('\n').length - 1;
      addRow(rows, lines - breaks, cells.map(unquote), limits);
      lastLine = lines;
      return null;
    },
  };
  try {
    parse(text, options);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code === 'CSV_MAX_RECORD_SIZE') throw rowTooLong(lastLine + 1);
    const message = `A quotation mark (") on line ${lastLine + 1} is not closed properly.`;
    throw new SheetError('UNREADABLE', message);
  }
  return rows;
}

/** The one that cuts the most cells out of rows of equal width. */
function detectDelimiter(text: string): string {
  const sample = text.trimStart().slice(0, SAMPLE_LENGTH);
  // Rows pasted from a spreadsheet have a tab in every line, and do not quote their commas.
  if (
    sample
      .trimEnd()
      .split('\n', 60)
      .every((line) => /[^\s,;]\t+[^\s,;]/.test(line))
  )
    return '\t';
  const scores = DELIMITERS.map((delimiter) => {
    const rows = parse(sample, {
      ...LENIENT,
      delimiter,
      skip_records_with_error: true,
      to: 60,
    });
    const byWidth = Map.groupBy(rows, (cells) => cells.length);
    return Math.max(0, ...[...byWidth].map(([width, same]) => (width - 1) * same.length));
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ',';
}

/** The parser leaves the quotes on a cell that has spaces after them. */
function unquote(cell: string): string {
  return cell.replace(/^"(.*)"[^\S\n]+$/s, '$1');
}
