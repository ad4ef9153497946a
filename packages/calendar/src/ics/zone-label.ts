// Outlook sometimes names a zone as its menu shows it: "(UTC-05:00) Eastern Time (US & Canada)".
import { findIana } from 'windows-iana';
import { MINUTE } from '../wall-clock.ts';
import { offsetAt } from '../zone.ts';

const LABEL = /^\((?:UTC|GMT)(?: ?([+-])(\d\d?)[:.](\d\d))?\)(.{0,200})$/;

/** The places in such labels that neither Windows nor IANA names a zone after. */
const PLACES = new Map([
  ['Abu Dhabi', 'Asia/Dubai'],
  ['Alaska', 'America/Anchorage'],
  ['Arizona', 'America/Phoenix'],
  ['Beijing', 'Asia/Shanghai'],
  ['Brasilia', 'America/Sao_Paulo'],
  ['Coordinated Universal Time', 'UTC'],
  ['Hawaii', 'Pacific/Honolulu'],
  ['Indiana', 'America/Indiana/Indianapolis'],
  ['New Delhi', 'Asia/Kolkata'],
  ['Saskatchewan', 'America/Regina'],
]);

/** The zones whose cities a text names. */
export function zonesMentioned(text: string): string[] {
  return Intl.supportedValuesOf('timeZone').filter((zone) =>
    text.includes(zone.replace(/.*\//, '').replaceAll('_', ' ')),
  );
}

/** The offset alone does not tell whether the clocks change, so the label must also name a place. */
export function zoneOfLabel(label: string, year: number): string | undefined {
  const [, sign = '+', hours = 0, minutes = 0, text] = LABEL.exec(label.trim()) ?? [];
  if (!text) return undefined;
  const offset = Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * MINUTE;
  const region = text
    .replace(/\(.*/, '')
    .trim()
    .replace(/ Time$/, '');
  const candidates = [
    ...[...PLACES].flatMap(([place, zone]) => (text.includes(place) ? zone : [])),
    ...zonesMentioned(text),
    ...findIana(`${region} Standard Time`, '001'),
  ];
  return candidates.find((zone) => standardOffset(zone, year) === offset);
}

/** A label gives the offset in winter, which is January or July. */
function standardOffset(zone: string, year: number): number {
  return Math.min(...[0, 6].map((month) => offsetAt(Date.UTC(year, month, 15), zone)));
}
