import { limits, rates } from '@rookery/protocol';
import type { DateOrder, ImportOptions } from '@rookery/sheets';
import { withFile } from './file-part.ts';
import type { SignedIn } from './route.ts';

/** Takes in the request's file, and hands it to `read` with the limits of an import. */
export function readSheet<T>(
  call: SignedIn,
  read: (bytes: Buffer, options: ImportOptions) => Promise<T>,
  { dateOrder }: { dateOrder?: DateOrder },
): Promise<T> {
  const {
    importBytes: maxBytes,
    importUnpackedBytes: maxUnpackedBytes,
    importRows: maxRows,
  } = limits;
  return withFile(call, { rate: rates.importsPerUser, maxBytes }, ({ bytes }) =>
    read(bytes, { maxBytes, maxUnpackedBytes, maxRows, dateOrder }),
  );
}

/**
 * A cell as a preview repeats it, cut only where it is past every limit. In a small workbook,
 * thousands of cells can point to one long text.
 */
export function previewed(cell: string): string {
  return cell.slice(0, 2 * limits.eventLocationCharacters).toWellFormed();
}
