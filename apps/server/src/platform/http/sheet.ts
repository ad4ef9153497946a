import { ApiError, limits, rates } from '@rookery/protocol';
import { type DateOrder, type ImportOptions, SheetError } from '@rookery/sheets';
import pLimit from 'p-limit';
import { withFile } from './file-part.ts';
import type { SignedIn } from './route.ts';

const codes = {
  TOO_LARGE: 'TOO_LARGE',
  UNREADABLE: 'UNREADABLE_FILE',
  MISSING_COLUMN: 'UNREADABLE_FILE',
  AMBIGUOUS_DATE_ORDER: 'AMBIGUOUS_DATES',
} as const;

/** A small workbook can unpack to a great deal, so only two files are read at a time. */
const inTurn = pLimit(2);

/** Reads the request's file within the limits of an import, or refuses it by naming the cause. */
export async function readSheet<T>(
  call: SignedIn,
  read: (bytes: Buffer, options: ImportOptions) => Promise<T>,
  { dateOrder }: { dateOrder?: DateOrder },
): Promise<T> {
  const {
    importBytes: maxBytes,
    importUnpackedBytes: maxUnpackedBytes,
    importRows: maxRows,
  } = limits;
  try {
    return await withFile(call, { rate: rates.importsPerUser, maxBytes }, ({ bytes }) =>
      inTurn(read, bytes, { maxBytes, maxUnpackedBytes, maxRows, dateOrder }),
    );
  } catch (error) {
    throw error instanceof SheetError ? new ApiError(codes[error.code], error.message) : error;
  }
}

/**
 * A cell as a preview repeats it, cut only where it is past every limit. In a small workbook,
 * thousands of cells can point to one long text.
 */
export function previewed(cell: string): string {
  return cell.slice(0, 2 * limits.eventLocationCharacters).toWellFormed();
}
