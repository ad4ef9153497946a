// Spreadsheets keep a date as days since 1899-12-30, and a time as a fraction of a day. Only a
// cell's number format tells either from a plain number.
export type NumberKind = 'date' | 'time' | 'plain';

const EPOCH = Date.UTC(1899, 11, 30);
const DAYS_TO_1904 = 1462;
const LAST_SERIAL = 2_958_465;

export function numberKind(formatId: number, code: string | undefined): NumberKind {
  if (code === undefined) {
    const within = (low: number, high: number): boolean => formatId >= low && formatId <= high;
    if (within(18, 21) || within(32, 35) || within(45, 47)) return 'time';
    return within(14, 22) || within(27, 36) || within(50, 58) ? 'date' : 'plain';
  }
  const tokens = code.slice(0, 255).replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  if (/[dy]/i.test(tokens)) return 'date';
  return /[hs]/i.test(tokens) ? 'time' : 'plain';
}

export function formatNumber(value: number, kind: NumberKind = 'plain', from1904 = false): string {
  if (kind === 'plain' || !(value >= 0 && value < LAST_SERIAL - DAYS_TO_1904)) {
    return String(Number(value.toPrecision(15)));
  }
  const minutes = Math.round(value * 1440);
  // A time format may show a length of several days, or hide the date of a whole timestamp.
  if (value < (kind === 'time' ? 366 : 1)) return formatMinutes(minutes);
  const wall = EPOCH + (minutes + (from1904 ? DAYS_TO_1904 * 1440 : 0)) * 60_000;
  const isWholeDay = minutes % 1440 === 0 && kind === 'date';
  return new Date(wall)
    .toISOString()
    .slice(0, isWholeDay ? 10 : 16)
    .replace('T', ' ');
}

export function formatMinutes(minutes: number): string {
  const two = (part: number): string => String(part).padStart(2, '0');
  return `${two(Math.floor(minutes / 60))}:${two(minutes % 60)}`;
}
