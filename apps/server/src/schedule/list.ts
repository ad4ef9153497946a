import { keywordMatcher, type Window } from '@rookery/calendar';
import {
  answerersOf,
  limits,
  type Occurrence,
  type OccurrenceQuery,
  type ReplyOf,
} from '@rookery/protocol';
import {
  anyOf,
  filterInSlices,
  forEachInSlices,
  refusal,
  type SignedIn,
  sortInSlices,
  type Tx,
} from '../platform/index.ts';
import { isFamilyInvited, type Viewer, visibleEvents } from './access.ts';
import { readAsViewer } from './as-viewer.ts';
import { presentDetails } from './details.ts';
import { byStart, DAY, datesOf, type EventDate, MINUTE, type StoredEvent } from './event.ts';
import { loadTypes } from './event-types.ts';
import { presentDates } from './present.ts';

/** An all-day event is the same dates everywhere, and no two zones are further apart than this. */
const ZONE_SPREAD = 26 * 60 * MINUTE;

function windowOf(query: OccurrenceQuery): Window {
  const [from, to] = [new Date(query.from), new Date(query.to)];
  const years = limits.scheduleQueryYears;
  if (to < from) throw refusal('schedule.rangeReversed');
  if (to.getTime() - from.getTime() > (years * 365 + 2) * DAY) {
    throw refusal('schedule.rangeTooLong', { years });
  }
  return { from, to, timeZone: query.timeZone };
}

/** Loads the events that may have a date in the window. */
function eventsIn(tx: Tx, viewer: Viewer, { from, to }: Window): Promise<StoredEvent[]> {
  return visibleEvents(tx, viewer)
    .where('lastAt', '>=', new Date(from.getTime() - ZONE_SPREAD))
    .where('firstAt', '<', new Date(to.getTime() + ZONE_SPREAD))
    .execute();
}

function isAnswered({ availability, cancelled }: Occurrence, wanted: string): boolean {
  return answerersOf(availability).some(({ answer }) => {
    if (wanted === 'none') return !answer && !cancelled;
    return (answer?.standing === 'waiting' ? 'going' : answer?.standing) === wanted;
  });
}

async function datesIn(events: StoredEvent[], window: Window): Promise<EventDate[]> {
  const dates: EventDate[] = [];
  await forEachInSlices(events, (event) => {
    if (dates.push(...datesOf(event, window)) <= limits.occurrencesPerQuery) return;
    throw refusal('schedule.tooManyOccurrences', { most: limits.occurrencesPerQuery });
  });
  return dates;
}

function withKeywords(dates: EventDate[], keywords: string): Promise<EventDate[]> {
  const matches = keywordMatcher(keywords);
  return filterInSlices(dates, (date) =>
    matches(date.title, date.opponent, date.location, date.description),
  );
}

/** The dates are worked out between two transactions, so that no connection waits for them. */
export async function listOccurrences(
  call: SignedIn,
  query: OccurrenceQuery,
): Promise<Occurrence[]> {
  const { q, answer } = query;
  const window = windowOf(query);
  const { viewer, events } = await readAsViewer(call, async (tx, viewer) => ({
    viewer,
    events: await eventsIn(tx, viewer, window),
  }));
  const dates = await datesIn(events, window);
  const found = await sortInSlices(q ? await withKeywords(dates, q) : dates, byStart);
  const occurrences = await call.read((tx) => presentDates(tx, viewer, found));
  return answer ? occurrences.filter((each) => isAnswered(each, answer)) : occurrences;
}

/** Where there are too many dates to keep, the viewer's own come first, and of those the soonest. */
export async function listUpcoming(call: SignedIn): Promise<ReplyOf<'GET /api/schedule/upcoming'>> {
  const now = Date.now();
  const window = { from: new Date(now - DAY), to: new Date(now + limits.pendingDays * DAY) };
  const { viewer, events } = await readAsViewer(call, async (tx, viewer) => ({
    viewer,
    events: await eventsIn(tx, viewer, window),
  }));
  const rank = ({ event }: EventDate): number => (isFamilyInvited(viewer, event) ? 0 : 1);
  const dates = await sortInSlices(
    await datesIn(events, window),
    (a, b) => rank(a) - rank(b) || byStart(a, b),
  );
  const kept = dates.slice(0, limits.offlineDates).sort(byStart);
  const teamIds = [...new Set(kept.flatMap(({ event }) => event.userGroupIds))];
  const [details, types, teams] = await call.read((tx) =>
    Promise.all([
      presentDetails(tx, viewer, kept),
      loadTypes(tx),
      tx.db
        .selectFrom('userGroups')
        .select(['id', 'name'])
        .where('id', '=', anyOf(teamIds))
        .execute(),
    ]),
  );
  return { details, types, teams, from: window.from.toISOString(), to: window.to.toISOString() };
}
