import { findOccurrence, type Occurrence } from '../occurrences.ts';
import { formatRule, formatStamp, parseRule } from '../rule.ts';
import { hasOccurrence, untilDate } from '../series.ts';
import { isDate } from '../wall-clock.ts';
import { toInstant } from '../zone.ts';
import type { IcsEvent, IcsException } from './event.ts';
import { zoneLines } from './write-zone.ts';

export interface FeedEvent extends IcsEvent {
  updatedAt: Date;
  /** Must rise with each edit, or calendar programs keep their old copy. */
  sequence?: number;
  url?: string;
}

export interface FeedOptions {
  /** Time zones are described for decades from this instant. */
  now: Date;
  /** Names a feed and asks for hourly refreshes. Leave it out for a file to import once. */
  name?: string;
}

/**
 * A `text/calendar` file in pieces, each of them quick to make. Cancelled occurrences stay, marked;
 * removed ones are EXDATEs.
 */
export function* writeIcs(events: readonly FeedEvent[], options: FeedOptions): Generator<string> {
  for (const lines of calendarLines(events, options)) {
    yield lines.map((line) => `${fold(line)}\r\n`).join('');
  }
}

function* calendarLines(
  events: readonly FeedEvent[],
  { now, name }: FeedOptions,
): Generator<string[]> {
  const feed = [
    ...textLine('NAME', name),
    ...textLine('X-WR-CALNAME', name),
    'REFRESH-INTERVAL;VALUE=DURATION:PT1H',
    'X-PUBLISHED-TTL:PT1H',
  ];
  yield [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Rookery//Schedule//EN',
    'CALSCALE:GREGORIAN',
    'METHOD:PUBLISH',
    ...(name ? feed : []),
  ];
  yield* zonesOf(events, now.getUTCFullYear());
  for (const event of events) yield* seriesLines(event);
  yield ['END:VCALENDAR'];
}

function* zonesOf(events: readonly FeedEvent[], thisYear: number): Generator<string[]> {
  const years = new Map<string, { from: number; to: number }>();
  // RFC 5545 wants at least one component, and a zone is one that shows nothing in a calendar.
  if (events.every(isGone)) years.set('UTC', { from: thisYear, to: thisYear });
  for (const { timeZone, start, exceptions = [] } of events) {
    for (const local of [start, ...exceptions.map((exception) => exception.start)]) {
      if (!local || isDate(local)) continue;
      const year = Number(local.slice(0, 4));
      const { from, to } = years.get(timeZone) ?? { from: year, to: thisYear };
      years.set(timeZone, { from: Math.min(from, year), to: Math.max(to, year) });
    }
  }
  for (const [timeZone, { from, to }] of years) yield zoneLines(timeZone, from, to);
}

/** A single event whose only date was removed. */
function isGone(event: FeedEvent): boolean {
  return !event.rrule && !findOccurrence(event, event.start, event.exceptions);
}

function* seriesLines(event: FeedEvent): Generator<string[]> {
  const { rrule, timeZone } = event;
  const exceptions = (event.exceptions ?? []).filter((each) =>
    hasOccurrence(event, each.recurrenceId),
  );
  if (rrule) {
    const removed = exceptions
      .filter((exception) => exception.removed)
      .map(({ recurrenceId }) => timeLine('EXDATE', recurrenceId, timeZone));
    yield eventLines(event, [`RRULE:${strictRule(event, rrule)}`, ...removed]);
  } else if (exceptions.length === 0) {
    yield eventLines(event, []);
  }
  for (const exception of exceptions) {
    const occurrence = findOccurrence(event, exception.recurrenceId, [exception]);
    if (!occurrence) continue;
    const id = rrule ? [timeLine('RECURRENCE-ID', occurrence.recurrenceId, timeZone)] : [];
    yield eventLines(asEvent(event, occurrence), id);
  }
}

function asEvent(event: FeedEvent, occurrence: Occurrence<IcsException>): FeedEvent {
  const { start, end, exception } = occurrence;
  return {
    ...event,
    start,
    end,
    title: exception?.title ?? event.title,
    location: exception?.location ?? event.location,
    description: exception?.description ?? event.description,
    category: exception?.category ?? event.category,
    cancelled: exception?.cancelled ?? event.cancelled,
  };
}

function eventLines(event: FeedEvent, recurrence: string[]): string[] {
  const updated = formatStamp(event.updatedAt.toISOString());
  return [
    'BEGIN:VEVENT',
    ...textLine('UID', event.uid),
    `DTSTAMP:${updated}`,
    `LAST-MODIFIED:${updated}`,
    `SEQUENCE:${event.sequence ?? 0}`,
    timeLine('DTSTART', event.start, event.timeZone),
    ...(event.end === event.start ? [] : [timeLine('DTEND', event.end, event.timeZone)]),
    ...recurrence,
    ...textLine('SUMMARY', event.title),
    ...textLine('LOCATION', event.location),
    ...textLine('DESCRIPTION', event.description),
    ...textLine('CATEGORIES', event.category),
    ...(event.url ? [`URL:${event.url.replace(/[\s\p{Cc}]/gu, encodeURIComponent)}`] : []),
    `STATUS:${event.cancelled ? 'CANCELLED' : 'CONFIRMED'}`,
    'END:VEVENT',
  ];
}

/** RFC 5545 wants UNTIL as a date for an all-day series, and in UTC for any other. */
function strictRule(event: FeedEvent, rrule: string): string {
  const date = untilDate(event);
  if (!date) return formatRule(parseRule(rrule));
  const until = isDate(event.start)
    ? date
    : toInstant(`${date}T23:59:59`, event.timeZone).toISOString();
  return formatRule({ ...parseRule(rrule), until });
}

function timeLine(name: string, local: string, timeZone: string): string {
  return `${name};${isDate(local) ? 'VALUE=DATE' : `TZID=${timeZone}`}:${formatStamp(local)}`;
}

function textLine(name: string, text: string | null | undefined): string[] {
  if (!text) return [];
  const escaped = text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n?|[\n\u2028\u2029]/g, '\\n')
    .replace(/(?!\t)\p{Cc}/gu, '');
  return [`${name}:${escaped}`];
}

/** Lines hold 75 bytes of UTF-8, and break between characters. */
function fold(line: string): string {
  if (line.length <= 75 && !/\P{ASCII}/u.test(line)) return line;
  let folded = '';
  let bytes = 0;
  for (const character of line) {
    const code = character.codePointAt(0) ?? 0;
    const size = 1 + Number(code > 0x7f) + Number(code > 0x7ff) + Number(code > 0xffff);
    if (bytes + size > 75) {
      folded += '\r\n ';
      bytes = 1;
    }
    folded += character;
    bytes += size;
  }
  return folded;
}
