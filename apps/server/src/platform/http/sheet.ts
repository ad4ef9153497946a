import { limits, rates } from '@rookery/protocol';
import type { ImportOptions, SheetLimits } from '@rookery/sheets';
import { phraseOf, word } from '../wording.ts';
import { withFile } from './file-part.ts';
import type { SignedIn } from './route.ts';

/** What a request says of how to read its sheet. */
interface Reading<F> extends Pick<ImportOptions<F>, 'dateOrder' | 'columns'> {
  reportMissing: boolean;
}

/** Takes in the request's file, and hands it to `read` with the limits of an import. */
export function readSheet<T, F>(
  call: SignedIn,
  read: (bytes: Buffer, options: SheetLimits & Reading<F>) => Promise<T>,
  { dateOrder, columns, reportMissing }: Reading<F>,
): Promise<T> {
  const {
    importBytes: maxBytes,
    importUnpackedBytes: maxUnpackedBytes,
    importRows: maxRows,
  } = limits;
  return withFile(call, { rate: rates.importsPerUser, maxBytes }, ({ bytes }) =>
    read(bytes, { maxBytes, maxUnpackedBytes, maxRows, dateOrder, columns, reportMissing }),
  );
}

/**
 * A cell as a preview repeats it, cut only where it is past every limit. In a small workbook,
 * thousands of cells can point to one long text.
 */
export function previewed(cell: string): string {
  return cell.slice(0, 2 * limits.eventLocationCharacters).toWellFormed();
}

/** Points to the rows that have warnings, which are easily missed in a long preview. */
export function rowWarnings(
  rows: { line: number; warnings: string[]; error: string | null }[],
): string[] {
  const warned = rows.filter(({ warnings, error }) => warnings.length > 0 && !error);
  return warned.slice(0, 1).map(({ line, warnings }) =>
    word(
      phraseOf('import.rowWarnings', {
        count: warned.length,
        line: String(line),
        text: warnings.join(' '),
      }),
    ),
  );
}
