import { keywordMatcher, type Window } from '@rookery/calendar';
import { ApiError, limits, type Occurrence, type OccurrenceQuery } from '@rookery/protocol';
import type { Tx } from '../platform/database/database.ts';
import { invalid } from '../platform/failures.ts';
import { type Viewer, visibleEvents } from './access.ts';
import { byStart, DAY, datesOf, type EventDate, MINUTE, type StoredEvent } from './event.ts';
import { presentDates } from './present.ts';

/** An all-day event is the same dates everywhere, and no two zones are further apart than this. */
const ZONE_SPREAD = 26 * 60 * MINUTE;

function windowOf(query: OccurrenceQuery): Window {
  const [from, to] = [new Date(query.from), new Date(query.to)];
  const years = limits.scheduleQueryYears;
  if (to < from) throw invalid('to must not be before from');
  if (to.getTime() - from.getTime() > (years * 365 + 2) * DAY) {
    throw invalid(`A schedule query can span at most ${years} years.`);
  }
  return { from, to, timeZone: query.timeZone };
}

/** The events that may have a date in the window. */
function eventsIn(tx: Tx, viewer: Viewer, { from, to }: Window): Promise<StoredEvent[]> {
  return visibleEvents(tx, viewer)
    .where('lastAt', '>=', new Date(from.getTime() - ZONE_SPREAD))
    .where('firstAt', '<', new Date(to.getTime() + ZONE_SPREAD))
    .execute();
}

function isAnswered({ availability, cancelled }: Occurrence, answer: string): boolean {
  if (!availability?.isInvited) return false;
  const standing = availability.mine?.standing;
  if (answer === 'none') return !standing && !cancelled;
  return (standing === 'waiting' ? 'going' : standing) === answer;
}

export async function listOccurrences(
  tx: Tx,
  viewer: Viewer,
  query: OccurrenceQuery,
): Promise<Occurrence[]> {
  const window = windowOf(query);
  const dates: EventDate[] = [];
  for (const event of await eventsIn(tx, viewer, window)) {
    if (dates.push(...datesOf(event, window)) <= limits.occurrencesPerQuery) continue;
    const most = limits.occurrencesPerQuery.toLocaleString('en');
    throw new ApiError('TOO_LARGE', `That range has over ${most} occurrences. Ask for less time.`);
  }
  const { q, answer } = query;
  const matches = keywordMatcher(q ?? '');
  const found = q
    ? dates.filter((each) => matches(each.title, each.location, each.description))
    : dates;
  const occurrences = await presentDates(tx, viewer, found.sort(byStart));
  return answer ? occurrences.filter((each) => isAnswered(each, answer)) : occurrences;
}
