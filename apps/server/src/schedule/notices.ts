import type { Phrase, Phrases, Scope, Value } from '@rookery/protocol';
import type { NewNotice } from '../notifications/index.ts';
import { phraseOf } from '../platform/index.ts';
import { type EventDate, keyOf } from './event.ts';
import { meetingOf } from './match-details.ts';

type TitleKind = Exclude<
  Extract<keyof Phrases, `eventNotice.${string}`>,
  `eventNotice.when${string}`
>;

/** Gives the values with which a sentence names one date, the dates from it on, or a whole series. */
export function timeValuesOf(
  date: EventDate,
  extent: Scope,
): Record<'extent' | 'when' | 'repeat', Value> {
  const { start, end, timeZone, rrule } = date.event;
  return {
    extent,
    when: { localTime: date.start },
    repeat: { repeat: { start, end, timeZone, rrule } },
  };
}

/** Says when and where an event is, on the event's own clock, and when to meet or why it is off. */
export function noticeBodyOf(date: EventDate, extent: Scope): Phrase {
  const { location } = date;
  const times = timeValuesOf(date, extent);
  const when = location
    ? phraseOf('eventNotice.whenAndWhere', { ...times, location })
    : phraseOf('eventNotice.when', times);
  const more = date.cancelReason || (!date.cancelled && meetingOf(date));
  return more ? phraseOf('eventNotice.whenAndMore', { when, more }) : when;
}

function pathOf({ event, recurrenceId }: EventDate): string {
  return `/schedule/event/${event.id}?${new URLSearchParams({ at: recurrenceId })}`;
}

/** Builds a notice about one date. Each person gets it once for each `occasion`. */
export function noticeOf(
  date: EventDate,
  kind: NewNotice['kind'],
  titleKind: TitleKind,
  occasion: string | number,
): Omit<NewNotice, 'userIds'> {
  return {
    kind,
    key: `${kind}:${keyOf(date.event.id, date.recurrenceId)}:${occasion}`,
    title: phraseOf(titleKind, { title: date.title }),
    body: noticeBodyOf(date, 'this'),
    start: date.allDay ? date.start : date.startAt,
    url: pathOf(date),
    expiresAt: new Date(date.endAt),
  };
}
