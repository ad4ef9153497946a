import { isUtf8 } from 'node:buffer';
import { SheetError } from '../error.ts';

const LEGACY_WARNING =
  'The file was read as Windows-1252. If accents look wrong, save it as "CSV UTF-8" instead.';

/** Text from UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
export function decode(bytes: Uint8Array): { text: string; warnings: string[] } {
  const encoding = utf16Of(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252');
  const text = new TextDecoder(encoding).decode(bytes);
  const opening = text.slice(0, 2000);
  const controls = opening.match(/(?![\t\r\n])\p{Cc}/gu)?.length ?? 0;
  if (controls > 2 + opening.length / 50 || /^\s*(%PDF|<[!?a-z]|\{\\rtf)/i.test(opening)) {
    throw new SheetError('UNREADABLE', 'This is not a sheet. Save it as "CSV UTF-8" or .xlsx.');
  }
  if (encoding !== 'windows-1252') return { text, warnings: [] };
  refuseIf(text, /ï»¿|Ã[¡-¿]/, (line) => `Line ${line} is UTF-8, but other lines are not.`);
  // No Western word has five accented letters in a row: this is another alphabet's code page.
  refuseIf(text, /[¡-ÿ]{5}/, (line) => `Line ${line} is in an encoding that cannot be read.`);
  return { text, warnings: [LEGACY_WARNING] };
}

function refuseIf(text: string, garbled: RegExp, cause: (line: number) => string): void {
  const at = text.search(garbled);
  if (at < 0) return;
  const line = text.slice(0, at).split(/\r\n?|\n/).length;
  throw new SheetError('UNREADABLE', `${cause(line)} Save the file as "CSV UTF-8" or .xlsx.`);
}

/** Which UTF-16 the bytes are in, if any. */
export function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Unmarked UTF-16 shows in the zero byte of each separator, digit and Latin letter.
  const opening = bytes.subarray(0, 2000);
  const zeros = (side: number): number =>
    opening.filter((byte, at) => byte === 0 && at % 2 === side).length;
  if (zeros(0) + zeros(1) > opening.length / 10) {
    return zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be';
  }
  return undefined;
}
