const CLASSIC_TIFF = 42;
const ENTRY_BYTES = 12;
const [GPS, XMP] = [34_853, 700];
/** The bytes of one value, by the number of its type. */
const VALUE_BYTES = [1, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8];
/** These bound the work that one file can cause, even if its pages form a circle. */
const MOST_ENTRIES = 200_000;
const MOST_BLANKED_BYTES = 64 * 2 ** 20;

/** A copy in which each page's GPS fields and XMP are blank. It throws if the file is damaged. */
export function withoutTiffPosition(original: Buffer): Buffer {
  const tiff = Buffer.from(original);
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length);
  const isLittleEndian = tiff[0] === 0x49;
  const short = (at: number): number => view.getUint16(at, isLittleEndian);
  const long = (at: number): number => view.getUint32(at, isLittleEndian);
  if (short(2) !== CLASSIC_TIFF) return tiff;

  let entries = 0;
  let blanked = 0;
  function entriesOf(directory: number): number[] {
    entries += short(directory) + 1;
    if (entries > MOST_ENTRIES) throw new Error('The TIFF has too many fields.');
    return Array.from({ length: short(directory) }, (_, n) => directory + 2 + n * ENTRY_BYTES);
  }

  function blankValue(entry: number): void {
    const bytes = long(entry + 4) * (VALUE_BYTES[short(entry + 2)] ?? 1);
    blanked += bytes;
    if (blanked > MOST_BLANKED_BYTES) throw new Error('The TIFF has too much metadata.');
    const start = bytes > 4 ? long(entry + 8) : entry + 8;
    tiff.fill(0, start, start + bytes);
  }

  for (let page = long(4); page > 0; page = long(page + 2 + short(page) * ENTRY_BYTES)) {
    for (const entry of entriesOf(page)) {
      if (short(entry) === XMP) blankValue(entry);
      if (short(entry) === GPS) entriesOf(long(entry + 8)).forEach(blankValue);
    }
  }
  return tiff;
}
