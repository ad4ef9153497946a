import { addDays, toLocal } from '@rookery/calendar';
import type { Occurrence } from '@rookery/protocol';
import { useSyncExternalStore } from 'react';
import { everyFewSeconds } from '../platform/index.ts';

type Times = Pick<Occurrence, 'allDay' | 'start' | 'end' | 'startAt' | 'endAt'>;

export const viewerZone = Intl.DateTimeFormat().resolvedOptions().timeZone;
/** 1 for Monday to 7 for Sunday. Firefox does not say. */
export const weekStart: number = new Intl.Locale(navigator.language).getWeekInfo?.().firstDay ?? 1;

const styles = {
  clock: { timeStyle: 'short' },
  hour: { hour: 'numeric' },
  initial: { weekday: 'narrow' },
  weekday: { weekday: 'short' },
  weekdayInFull: { weekday: 'long' },
  monthAlone: { month: 'short' },
  month: { month: 'long', year: 'numeric' },
  day: { weekday: 'short', day: 'numeric', month: 'short' },
  dayAndYear: { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
  date: { day: 'numeric', month: 'short', year: 'numeric' },
  full: { dateStyle: 'full' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;
const formats = new Map<string, Intl.DateTimeFormat>();

function formatOf(style: keyof typeof styles): Intl.DateTimeFormat {
  const format =
    formats.get(style) ?? new Intl.DateTimeFormat(undefined, { ...styles[style], timeZone: 'UTC' });
  formats.set(style, format);
  return format;
}

function wallClock(local: string): Date {
  return new Date(local.includes('T') ? `${local}Z` : local);
}

/** A date or a local time, or a range of them, in the viewer's language. */
export function spell(style: keyof typeof styles, local: string, until?: string): string {
  const format = formatOf(style);
  return until
    ? format.formatRange(wallClock(local), wallClock(until))
    : format.format(wallClock(local));
}

export function dateOf(local: string): string {
  return local.slice(0, 10);
}

export function here(instant: string | number): string {
  return toLocal(new Date(instant), viewerZone);
}

/** With the year, unless it is this one. */
export function dayLabel(local: string): string {
  return spell(local.startsWith(here(Date.now()).slice(0, 4)) ? 'day' : 'dayAndYear', local);
}

export function momentLabel(local: string): string {
  return `${dayLabel(local)}, ${spell('clock', local)}`;
}

/** The local start and end where the viewer is. An all-day occurrence ends on its last day. */
export function spanOf({ allDay, start, end, startAt, endAt }: Times): [string, string] {
  return allDay ? [start, addDays(end, -1)] : [here(startAt), here(endAt)];
}

export function whenLabel(times: Times): string {
  const [start, end] = spanOf(times);
  if (times.allDay)
    return start === end ? `${dayLabel(start)}, all day` : `${dayLabel(start)} – ${dayLabel(end)}`;
  if (dateOf(start) !== dateOf(end)) return `${momentLabel(start)} – ${momentLabel(end)}`;
  return `${dayLabel(start)}, ${spell('clock', start, end)}`;
}

/** For a row that stands under the date on which it starts. */
export function timeLabel(times: Times): string {
  const [start, end] = spanOf(times);
  if (dateOf(start) !== dateOf(end)) return whenLabel(times);
  return times.allDay ? 'All day' : spell('clock', start, end);
}

export function isOver(times: Times, now: string): boolean {
  return times.allDay ? times.end <= dateOf(now) : here(times.endAt) <= now;
}

/** The viewer's local time. It draws again when the minute changes. */
export function useNow(): string {
  return useSyncExternalStore(everyFewSeconds, () => here(Date.now()));
}
