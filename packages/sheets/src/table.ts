import { SheetError } from './error.ts';
import { openArchive } from './formats/archive.ts';
import { decode } from './formats/decode.ts';
import { readDelimited } from './formats/delimited.ts';
import { readOds } from './formats/ods.ts';
import { isVcard, readVcards } from './formats/vcard.ts';
import type { Sheet } from './formats/workbook.ts';
import { readXlsx } from './formats/xlsx.ts';
import { type Row, type SheetLimits, type Table, tooManyBytes } from './rows.ts';
import { quote } from './text.ts';

/**
 * Reads CSV, TSV, xlsx, ods or vCard, told apart by content and never by file name. Of a workbook it
 * reads the first visible sheet that `isWanted`, or else the first that is not empty.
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
    ? readWorkbook(bytes, limits, isWanted)
    : readText(bytes, limits));
  if (table.rows.length === 0) throw new SheetError('UNREADABLE', 'The file is empty.');
  return table;
}

function readText(bytes: Uint8Array, limits: SheetLimits): Table {
  const { text, warnings } = decode(bytes);
  return isVcard(text)
    ? { format: 'vcard', rows: readVcards(text, limits), warnings }
    : { format: 'text', rows: readDelimited(text, limits), warnings };
}

async function readWorkbook(
  bytes: Uint8Array,
  limits: SheetLimits,
  isWanted: (rows: Row[]) => boolean,
): Promise<Table> {
  let chosen: Sheet | undefined;
  const take = (sheet: Sheet): boolean => {
    const wanted = sheet.rows.length > 0 && isWanted(sheet.rows);
    if (wanted || !chosen?.rows.length) chosen = sheet;
    return wanted;
  };
  try {
    const archive = await openArchive(bytes, limits.maxUnpackedBytes);
    const sheets =
      (await readXlsx(archive, limits, take)) || (await readOds(archive, limits, take));
    if (!chosen) throw new Error('The archive has no sheets');
    const warnings = sheets > 1 ? [`Only the sheet ${quote(chosen.name)} was read.`] : [];
    return { format: 'workbook', rows: chosen.rows, warnings };
  } catch (error) {
    if (error instanceof SheetError) throw error;
    const message =
      'The file is damaged, has a password, or is not an .xlsx or .ods workbook. Save it as .xlsx or CSV.';
    throw new SheetError('UNREADABLE', message);
  }
}
