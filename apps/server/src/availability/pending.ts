import { limits, type Occurrence } from '@rookery/protocol';
import type { Tx } from '../platform/database/database.ts';
import { isInvited, type Viewer, visibleEvents } from '../schedule/access.ts';
import {
  byStart,
  DAY,
  datesOf,
  type EventDate,
  MINUTE,
  type StoredEvent,
  takesAnswers,
} from '../schedule/event.ts';
import { upcomingDate } from '../schedule/locate.ts';
import { presentDates } from '../schedule/present.ts';

/** An endless series must not ask without end: it asks for its next weeks, or else its next date. */
function askingDates(event: StoredEvent, now: Date): EventDate[] {
  const ahead = limits.pendingDays * DAY + (event.deadlineMinutes ?? 0) * MINUTE;
  const soon = datesOf(event, { from: now, to: new Date(now.getTime() + ahead) });
  const dates = soon.length > 0 ? soon : [upcomingDate(event, now) ?? []].flat();
  return dates.filter((date) => takesAnswers(date));
}

export async function listPending(tx: Tx, viewer: Viewer): Promise<Occurrence[]> {
  const now = new Date();
  const events = await visibleEvents(tx, viewer)
    .where('tracksAvailability', '=', true)
    .where('lastAt', '>', now)
    .execute();
  const dates = events
    .filter((event) => isInvited(viewer, event))
    .flatMap((event) => askingDates(event, now));
  const occurrences = await presentDates(tx, viewer, dates.sort(byStart));
  return occurrences
    .filter(({ availability }) => !availability?.mine)
    .slice(0, limits.answersPerRequest);
}
