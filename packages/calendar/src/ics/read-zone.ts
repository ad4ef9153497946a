import { findIana } from 'windows-iana';
import { CalendarError } from '../error.ts';
import { readStamp } from '../rule.ts';
import { recurrenceOf, type Series, startDays } from '../series.ts';
import { DAY, dayFrom, MINUTE, toDay } from '../wall-clock.ts';
import { isTimeZone, offsetAt } from '../zone.ts';
import { type Component, find, findAll, unescapeText } from './components.ts';
import { zoneOfLabel, zoneOfNickname, zonesMentioned } from './zone-label.ts';

/** Gives the IANA zone for a TZID as used in some year, or refuses. */
export type ZoneFinder = (tzid: string, year: number) => string;

// Searching all zones for one that fits a description is slow, so a file gets only so many.
const MAX_SEARCHES = 50;
const MAX_OBSERVANCES = 12;

export function zoneFinder(definitions: Component[], preferred: string): ZoneFinder {
  const byId = new Map(definitions.map((zone) => [unescapeText(find(zone, 'TZID')?.value), zone]));
  const named = new Map<string, string | undefined>();
  const searched = new Map<string, string | undefined>();
  return (tzid, year) => {
    if (!named.has(tzid)) named.set(tzid, byName(tzid));
    const key = `${tzid} ${year}`;
    const definition = named.get(tzid) ? undefined : byId.get(unescapeText(tzid));
    if (definition && !searched.has(key) && searched.size < MAX_SEARCHES) {
      searched.set(key, byOffsets(definition, tzid, year, preferred));
    }
    const label = unescapeText(tzid);
    const zone =
      named.get(tzid) ?? searched.get(key) ?? zoneOfLabel(label, year) ?? zoneOfNickname(label);
    if (!zone) throw new CalendarError(`The time zone "${tzid}" is not known.`);
    return zone;
  };
}

/**
 * An IANA name, perhaps behind a vendor's prefix, or a Windows name. An abbreviation is neither: to
 * Intl, EST has no summer time and BST is in Bangladesh.
 */
function byName(tzid: string): string | undefined {
  if (/^(?!UTC|CET|EET|WET)[A-Z]{3}$/.test(tzid.trim())) return undefined;
  const path = tzid.trim().replaceAll(' ', '_').split('/');
  const tails = [3, 2, 1].map((length) => path.slice(-length).join('/'));
  return findIana(tzid.trim(), '001')[0] ?? tails.find(isTimeZone);
}

/** For names like Outlook's "Customized Time Zone": a zone whose clocks agree all that year. */
function byOffsets(
  definition: Component,
  tzid: string,
  year: number,
  preferred: string,
): string | undefined {
  // Wednesday noons, since clocks change at weekends.
  const january = dayFrom(year, 1, 1);
  const days = Array.from({ length: 52 }, (_, week) => january - (january % 7) + 6 + week * 7);
  const offsets = days.map((day) => describedOffset(definition, day));
  const all = Intl.supportedValuesOf('timeZone');
  return [preferred, zoneOfNickname(tzid) ?? preferred, ...zonesMentioned(tzid), ...all].find(
    (zone) => days.every((day, at) => offsetAt((day + 0.5) * DAY, zone) === offsets[at]),
  );
}

function describedOffset(definition: Component, day: number): number | undefined {
  const onsets = definition.children.slice(-MAX_OBSERVANCES).flatMap((observance) => {
    const [, sign, hours, minutes] =
      /^([+-])(\d\d)(\d\d)/.exec(find(observance, 'TZOFFSETTO')?.value ?? '') ?? [];
    const offset = Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * MINUTE;
    const rrule = find(observance, 'RRULE')?.value;
    return [...findAll(observance, 'DTSTART'), ...(rrule ? [] : findAll(observance, 'RDATE'))]
      .map(({ value }) => readStamp(value)?.replace('Z', ''))
      .filter((start) => start !== undefined)
      .filter((start) => toDay(start) <= day)
      .map((start) => ({
        offset,
        day: latestOnset({ start, end: start, timeZone: 'UTC', rrule }, day),
      }));
  });
  return onsets.sort((a, b) => b.day - a.day)[0]?.offset;
}

function latestOnset(observance: Series, day: number): number {
  const recurrence = recurrenceOf(observance);
  const end = Math.min(day, recurrence.untilDay);
  return [...startDays(recurrence, end - 371, end)].at(-1) ?? recurrence.firstDay;
}
