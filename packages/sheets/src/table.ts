import { readDelimited } from './delimited.ts';
import { SheetError } from './error.ts';
import { type Row, type SheetLimits, type Table, tooManyBytes } from './rows.ts';
import { readXlsx } from './xlsx.ts';

/**
 * Reads CSV, TSV or xlsx, told apart by content and never by file name. Of a workbook it reads the
 * first visible sheet that `isWanted`, or else the first that is not empty.
 */
export async function readTable(
  bytes: Uint8Array,
  limits: SheetLimits,
  isWanted: (rows: Row[]) => boolean = () => true,
): Promise<Table> {
  if (bytes.length > limits.maxBytes) throw tooManyBytes('The file', limits.maxBytes);
  const signature = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (signature === 'd0cf11e0') {
    const message = 'This is an old .xls file, or has a password. Save it as plain .xlsx or CSV.';
    throw new SheetError('UNREADABLE', message);
  }
  const table = await (signature === '504b0304'
    ? readXlsx(bytes, limits, isWanted)
    : readDelimited(bytes, limits));
  if (table.rows.length === 0) throw new SheetError('UNREADABLE', 'The file is empty.');
  return table;
}
