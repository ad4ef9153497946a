import {
  CalendarError,
  type Exception,
  expand,
  findOccurrence,
  type Occurrence,
  type Window,
} from '@rookery/calendar';
import type { ScheduledEvent } from '@rookery/protocol';
import { refusal } from '../platform/index.ts';

export const MINUTE = 60_000;
export const DAY = 24 * 60 * MINUTE;

/** One date of a series can override these fields, as well as its times. */
export const ownFields = [
  'title',
  'location',
  'description',
  'typeId',
  'capacity',
  'cancelled',
  'cancelReason',
  'meetMinutes',
  'opponent',
  'homeOrAway',
  'kit',
  'result',
] as const;
type Details = Pick<ScheduledEvent, (typeof ownFields)[number]>;
export type OwnDate = Exception & Partial<Details>;

export interface StoredEvent extends ScheduledEvent {
  /** The parts of a series that was split share this id. */
  familyId: number;
  /** This names the event in calendar files, both those that it came from and those that we write. */
  uid: string;
  exceptions: OwnDate[];
  /** The next reminder is due at this time. */
  remindAt: Date | null;
}

/** One occurrence, with the details that hold on its date. */
export interface EventDate extends Omit<Occurrence, 'exception'>, Details {
  event: StoredEvent;
}

export function detailed(
  event: StoredEvent,
  { exception, ...times }: Occurrence<OwnDate>,
): EventDate {
  const own: Partial<Details> = exception ?? {};
  // A date's own null overrides the series too, so only a missing value falls back.
  const { title = event.title, location = event.location, typeId = event.typeId } = own;
  const { description = event.description, capacity = event.capacity } = own;
  const { cancelled = event.cancelled, cancelReason = event.cancelReason } = own;
  const { meetMinutes = event.meetMinutes, opponent = event.opponent, kit = event.kit } = own;
  const { homeOrAway = event.homeOrAway, result = event.result } = own;
  return {
    ...times,
    event,
    cancelled,
    cancelReason: cancelled ? cancelReason : '',
    title,
    location,
    description,
    typeId,
    capacity,
    meetMinutes: times.allDay ? null : meetMinutes,
    opponent,
    homeOrAway,
    kit,
    result,
  };
}

export function datesOf(event: StoredEvent, window: Window): EventDate[] {
  return expand(event, window, event.exceptions).map((each) => detailed(event, each));
}

export function dateOf(event: StoredEvent, recurrenceId: string): EventDate | undefined {
  const occurrence = findOccurrence(event, recurrenceId, event.exceptions);
  return occurrence ? detailed(event, occurrence) : undefined;
}

export function keyOf(eventId: number, recurrenceId: string): string {
  return `${eventId}:${recurrenceId}`;
}

export function byStart(a: EventDate, b: EventDate): number {
  if (a.startAt === b.startAt) return a.event.id - b.event.id;
  return a.startAt < b.startAt ? -1 : 1;
}

export function isOver(date: EventDate, now = Date.now()): boolean {
  return Date.parse(date.endAt) <= now;
}

export function deadlineOf({ event, startAt }: EventDate): number | null {
  const minutes = event.deadlineMinutes;
  return minutes === null ? null : Date.parse(startAt) - minutes * MINUTE;
}

export function takesAnswers(date: EventDate, now = Date.now()): boolean {
  const closesAt = deadlineOf(date) ?? Date.parse(date.endAt);
  return date.event.tracksAvailability && !date.cancelled && now < closesAt;
}

/** Runs rules of the calendar on outside input, and passes their refusal on to the caller. */
export function byCalendar<T>(rules: () => T): T {
  try {
    return rules();
  } catch (error) {
    throw error instanceof CalendarError
      ? refusal('event.refusedByCalendar', { reason: error.message })
      : error;
  }
}
