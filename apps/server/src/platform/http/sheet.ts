import { ApiError, limits } from '@rookery/protocol';
import { type DateOrder, type ImportOptions, SheetError } from '@rookery/sheets';
import type { FastifyRequest } from 'fastify';
import { fileOf } from './file-part.ts';

const codes = {
  TOO_LARGE: 'TOO_LARGE',
  UNREADABLE: 'UNREADABLE_FILE',
  MISSING_COLUMN: 'UNREADABLE_FILE',
  AMBIGUOUS_DATE_ORDER: 'AMBIGUOUS_DATES',
} as const;

/** Reads the request's file within the limits of an import, or refuses it by naming the cause. */
export async function readSheet<T>(
  request: FastifyRequest,
  read: (bytes: Buffer, options: ImportOptions) => Promise<T>,
  { dateOrder }: { dateOrder?: DateOrder },
): Promise<T> {
  const {
    importBytes: maxBytes,
    importUnpackedBytes: maxUnpackedBytes,
    importRows: maxRows,
  } = limits;
  const { bytes } = await fileOf(request, maxBytes);
  try {
    return await read(bytes, { maxBytes, maxUnpackedBytes, maxRows, dateOrder });
  } catch (error) {
    throw error instanceof SheetError ? new ApiError(codes[error.code], error.message) : error;
  }
}
