import { answerersOf, limits, type Occurrence } from '@rookery/protocol';
import { filterInSlices, mapInSlices, type SignedIn, sortInSlices } from '../../platform/index.ts';
import { isFamilyInvited, visibleEvents } from '../access.ts';
import { readAsViewer } from '../as-viewer.ts';
import { DAY, datesOf, type EventDate, MINUTE, type StoredEvent, takesAnswers } from '../event.ts';
import { upcomingDate } from '../locate.ts';
import { presentDates } from '../present.ts';

const EVENTS_PER_BATCH = 250;

/** An endless series must not ask without end: it asks for its next weeks, or else its next date. */
function askingDates(event: StoredEvent, now: Date): EventDate[] {
  const ahead = limits.pendingDays * DAY + (event.deadlineMinutes ?? 0) * MINUTE;
  const soon = datesOf(event, { from: now, to: new Date(now.getTime() + ahead) });
  const dates = soon.length > 0 ? soon : [upcomingDate(event, now) ?? []].flat();
  return dates.filter((date) => takesAnswers(date));
}

/**
 * Finds the soonest dates that the person has not answered, for themselves or for a child. Only
 * those are kept from batch to batch.
 */
export async function listPending(call: SignedIn): Promise<Occurrence[]> {
  const now = new Date();
  const { viewer, events } = await readAsViewer(call, async (tx, viewer) => ({
    viewer,
    events: await visibleEvents(tx, viewer)
      .where('tracksAvailability', '=', true)
      .where('lastAt', '>', now)
      .orderBy('id')
      .execute(),
  }));
  const invitations = await filterInSlices(events, (event) => isFamilyInvited(viewer, event));
  let soonest: Occurrence[] = [];
  for (let at = 0; at < invitations.length; at += EVENTS_PER_BATCH) {
    const last = soonest[limits.answersPerRequest - 1];
    const dates = await mapInSlices(invitations.slice(at, at + EVENTS_PER_BATCH), (event) =>
      askingDates(event, now).filter((date) => !last || date.startAt < last.startAt),
    );
    const asking = await call.read((tx) => presentDates(tx, viewer, dates.flat()));
    const unanswered = asking.filter(({ availability }) =>
      answerersOf(availability).some(({ answer }) => !answer),
    );
    // The sort is stable, so dates that start together stay in the order of their events.
    const sorted = await sortInSlices(
      [...soonest, ...unanswered],
      (a, b) => Date.parse(a.startAt) - Date.parse(b.startAt),
    );
    soonest = sorted.slice(0, limits.answersPerRequest);
  }
  return soonest;
}
