// Outlook sometimes names a zone as its menu shows it: "(UTC-05:00) Eastern Time (US & Canada)".
import { findIana } from 'windows-iana';
import { MINUTE } from '../wall-clock.ts';
import { isTimeZone, offsetAt } from '../zone.ts';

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

/** What programs and people call zones, in place of their names. */
const NICKNAMES: [RegExp, string][] = [
  [/^(E[SD]?T|(US.)?Eastern)$/i, 'America/New_York'],
  [/^(C[SD]?T|(US.)?Central)$/i, 'America/Chicago'],
  [/^(M[SD]?T|(US.)?Mountain)$/i, 'America/Denver'],
  [/^(P[SD]?T|(US.)?Pacific)$/i, 'America/Los_Angeles'],
  [/^(BST|British Summer)$/i, 'Europe/London'],
  [/^(CEST|MES?Z|Central European( Summer)?|Mitteleuropäische (Sommerz|Z)eit)$/i, 'Europe/Berlin'],
  [/^EEST$/i, 'Europe/Helsinki'],
  [/^AE[SD]T$/i, 'Australia/Sydney'],
  [/^NZ[SD]T$/i, 'Pacific/Auckland'],
  [/^JST$/i, 'Asia/Tokyo'],
  [/^HST$/i, 'Pacific/Honolulu'],
  [/^(GMT|Z)$/i, 'UTC'],
];

/** For `EDT`, `Pacific Time (US & Canada)`, `GMT+2`, `Europe-Oslo` or `Romance Standard Time 1`. */
export function zoneOfNickname(name: string): string | undefined {
  const text = name.trim().slice(0, 200);
  const [offset, sign, hours] = /^(?:UTC|GMT) ?([+-])(\d\d?)(?::?00)?$/i.exec(text) ?? [];
  // The names of fixed offsets have their sign reversed.
  if (offset) return [`Etc/GMT${sign === '+' ? '-' : '+'}${Number(hours)}`].find(isTimeZone);
  const region = text.replace(/( (Standard|Daylight))? Time( \d| \(US.*)?$/i, '');
  return (
    NICKNAMES.find(([pattern]) => pattern.test(region))?.[1] ??
    (region === text ? undefined : findIana(`${region} Standard Time`, '001')[0]) ??
    [text.replace('-', '/')].find((zone) => zone.includes('/') && isTimeZone(zone))
  );
}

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
