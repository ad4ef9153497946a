import { isDate, nextOccurrence } from '@rookery/calendar';
import { DAY, datesOf, type EventDate, MINUTE, type StoredEvent } from './event.ts';

export interface Reminder {
  /** A reminder is for those who may come, and a nudge for those who have not answered. */
  kind: 'reminder' | 'nudge';
  date: EventDate;
}

/** Nobody wants to hear of an all-day event at midnight, so its reminders count back from 09:00. */
export const MORNING: number = 9 * 60 * MINUTE;

/** Lists how long before each start the reminders of an event are due. */
function leadsOf(event: StoredEvent): { kind: Reminder['kind']; lead: number }[] {
  const { reminderMinutes, deadlineMinutes, tracksAvailability } = event;
  const nudge = deadlineMinutes === null ? 2 * DAY : deadlineMinutes * MINUTE + DAY;
  const leads: ReturnType<typeof leadsOf> = [];
  // People have to leave in time for the meeting, so the reminder counts back from that.
  const early = isDate(event.start) ? 0 : (event.meetMinutes ?? 0);
  if (reminderMinutes !== null)
    leads.push({ kind: 'reminder', lead: (reminderMinutes + early) * MINUTE });
  if (tracksAvailability) leads.push({ kind: 'nudge', lead: nudge });
  const isOff = event.cancelled && !event.exceptions.some((own) => own.cancelled === false);
  return isOff ? [] : leads;
}

function dueAt({ startAt, allDay }: Pick<EventDate, 'startAt' | 'allDay'>, lead: number): number {
  return Date.parse(startAt) + (allDay ? MORNING : 0) - lead;
}

/** Finds the first moment after `now` at which something is due. */
export function nextReminderAt(event: StoredEvent, now: number): Date | null {
  const moments = leadsOf(event).flatMap(({ lead }) => {
    const after = (instant: number): ReturnType<typeof nextOccurrence> =>
      nextOccurrence(event, new Date(instant), event.exceptions);
    return [after(now + lead - MORNING), after(now + lead)].flatMap((date) =>
      date && dueAt(date, lead) > now ? dueAt(date, lead) : [],
    );
  });
  return moments.length > 0 ? new Date(Math.min(...moments)) : null;
}

/** Lists what fell due from `since` to `now`, both included, for dates that are not over. */
export function remindersDue(event: StoredEvent, since: number, now: number): Reminder[] {
  return leadsOf(event).flatMap(({ kind, lead }) =>
    datesOf(event, { from: new Date(now), to: new Date(now + lead + 1) })
      .filter((date) => !date.cancelled && since <= dueAt(date, lead) && dueAt(date, lead) <= now)
      .map((date) => ({ kind, date })),
  );
}
