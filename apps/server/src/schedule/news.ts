import type { News } from '../notifications/index.ts';
import { literal } from '../platform/index.ts';
import { type EventDate, keyOf } from './event.ts';

/** "Sat 8 May, 14:30", on the clock where the event is. */
export function whenOf({ start, allDay }: EventDate): string {
  const day = new Date(`${start.slice(0, 10)}T00:00Z`).toLocaleDateString('en-GB', {
    weekday: 'short',
    day: 'numeric',
    month: 'short',
    timeZone: 'UTC',
  });
  return allDay ? day : `${day}, ${start.slice(11)}`;
}

function pathOf({ event, recurrenceId }: EventDate): string {
  return `/schedule/event/${event.id}?${new URLSearchParams({ at: recurrenceId })}`;
}

/** A notice about one date. Each person gets it once for each `occasion`. */
export function newsOf(
  date: EventDate,
  kind: News['kind'],
  lead: string,
  occasion: string | number,
): Omit<News, 'userIds'> {
  return {
    kind,
    key: `${kind}:${keyOf(date.event.id, date.recurrenceId)}:${occasion}`,
    title: literal(`${lead} ${date.title}`),
    body: literal([whenOf(date), date.location].filter(Boolean).join(' · ')),
    start: date.allDay ? date.start : date.startAt,
    url: pathOf(date),
    expiresAt: new Date(date.endAt),
  };
}
