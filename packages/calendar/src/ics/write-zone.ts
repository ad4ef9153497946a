// A VTIMEZONE, worked out from the runtime's own zone data so that it agrees with `expand`.
import { weekdayPlace } from '../repeats.ts';
import { formatRule, formatStamp } from '../rule.ts';
import { DAY, dayFrom, dayOf, formatWall, MINUTE, partsOf, weekdayOf } from '../wall-clock.ts';
import { offsetAt } from '../zone.ts';

interface Change {
  at: number;
  from: number;
  to: number;
}

/** A change of the clocks that came back in consecutive years, on the same nth weekday. */
interface Observance {
  first: Change;
  last: Change;
  years: number;
  /** The readings of its place in the month that have held every year: 4, -1 (last), or both. */
  places: number[];
}

const EARLIEST_YEAR = 1970;
const LATEST_YEAR = 2100;
const YEARS_AHEAD = 25;
// Within this many years a date falls on every weekday, so a rule that held so long is the rule.
const PROVEN_YEARS = 12;
const WEEK = 7 * DAY;

const changesByYear = new Map<string, Change[]>();

export function zoneLines(timeZone: string, firstYear: number, lastYear: number): string[] {
  const from = Math.min(Math.max(firstYear - 1, EARLIEST_YEAR), LATEST_YEAR);
  const to = Math.min(lastYear, LATEST_YEAR) + YEARS_AHEAD;
  const years = Array.from({ length: to - from + 1 }, (_, at) => from + at);
  const observances = groupYearly(years.flatMap((year) => changesIn(timeZone, year)));
  const current = observances.filter(({ last }) => describe(last).year === to);
  const endless = current.every((each) => each.years >= PROVEN_YEARS) ? current : [];
  const offset = offsetAt(dayFrom(from, 1, 1) * DAY, timeZone);
  const opening = dayFrom(Math.min(firstYear, from), 1, 1) * DAY;
  return [
    'BEGIN:VTIMEZONE',
    `TZID:${timeZone}`,
    ...changeLines({ at: opening - offset, from: offset, to: offset }, []),
    ...observances.flatMap((each) => changeLines(each.first, ruleOf(each, endless.includes(each)))),
    'END:VTIMEZONE',
  ];
}

function changesIn(timeZone: string, year: number): Change[] {
  const key = `${timeZone.toLowerCase()} ${year}`;
  const known = changesByYear.get(key);
  if (known) return known;
  const changes: Change[] = [];
  const end = dayFrom(year + 1, 1, 1) * DAY;
  let to = offsetAt(dayFrom(year, 1, 1) * DAY, timeZone);
  for (let week = dayFrom(year, 1, 1) * DAY; week < end; week += WEEK) {
    let [low, high] = [week, Math.min(week + WEEK, end)];
    const from = to;
    to = offsetAt(high, timeZone);
    if (from === to) continue;
    while (high - low > MINUTE) {
      const middle = low + Math.floor((high - low) / MINUTE / 2) * MINUTE;
      if (offsetAt(middle, timeZone) === from) low = middle;
      else high = middle;
    }
    changes.push({ at: high, from, to });
  }
  changesByYear.set(key, changes);
  return changes;
}

function groupYearly(changes: Change[]): Observance[] {
  const observances: Observance[] = [];
  const latest = new Map<string, Observance>();
  for (const change of changes) {
    const { year, month, weekday, time, places } = describe(change);
    const kind = [month, weekday, time, change.from, change.to].join();
    const run = latest.get(kind);
    const shared = places.filter((place) => run?.places.includes(place));
    if (run && shared.length > 0 && describe(run.last).year === year - 1) {
      Object.assign(run, { last: change, years: run.years + 1, places: shared });
    } else {
      const observance = { first: change, last: change, years: 1, places };
      observances.push(observance);
      latest.set(kind, observance);
    }
  }
  return observances;
}

function describe({ at, from }: Change): {
  year: number;
  month: number;
  weekday: number;
  time: number;
  places: number[];
} {
  const day = dayOf(at + from);
  const { nth, isLast } = weekdayPlace(day);
  const places = isLast ? [-1, nth] : [nth];
  return { ...partsOf(day), weekday: weekdayOf(day), time: at + from - day * DAY, places };
}

function ruleOf({ first, last, years, places }: Observance, endless: boolean): string[] {
  if (years === 1) return [];
  const { month, weekday } = describe(first);
  const until = endless ? undefined : new Date(last.at).toISOString();
  const byDay = [{ weekday, nth: places[0] }];
  return [`RRULE:${formatRule({ freq: 'YEARLY', byMonth: [month], byDay, until })}`];
}

function changeLines({ at, from, to }: Change, rule: string[]): string[] {
  const kind = to > from ? 'DAYLIGHT' : 'STANDARD';
  return [
    `BEGIN:${kind}`,
    `DTSTART:${formatStamp(formatWall(at + from))}`,
    `TZOFFSETFROM:${formatOffset(from)}`,
    `TZOFFSETTO:${formatOffset(to)}`,
    ...rule,
    `END:${kind}`,
  ];
}

function formatOffset(offset: number): string {
  return (offset < 0 ? '-' : '+') + formatWall(Math.abs(offset)).slice(11).replace(':', '');
}
