import { createStore } from '@rookery/client';
import { useSyncExternalStore } from 'react';

const DAY_MS = 86_400_000;

const clock = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' });
const full = new Intl.DateTimeFormat(undefined, { dateStyle: 'full', timeStyle: 'short' });
const weekday = new Intl.DateTimeFormat(undefined, { weekday: 'short' });
const shortDate = new Intl.DateTimeFormat(undefined, { day: 'numeric', month: 'short' });
const longDate = new Intl.DateTimeFormat(undefined, {
  weekday: 'long',
  day: 'numeric',
  month: 'long',
});
const withYear = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });

/** Calendar days between two instants, where the viewer is. */
export function daysBetween(earlier: string, later: string | number = Date.now()): number {
  const midnight = (at: string | number): number => new Date(at).setHours(0, 0, 0, 0);
  return Math.round((midnight(later) - midnight(earlier)) / DAY_MS);
}

function dateLabel(instant: string, thisYear: Intl.DateTimeFormat): string {
  const date = new Date(instant);
  return (date.getFullYear() === new Date().getFullYear() ? thisYear : withYear).format(date);
}

export function clockTime(instant: string): string {
  return clock.format(new Date(instant));
}

export function fullTime(instant: string): string {
  return full.format(new Date(instant));
}

export function dayLabel(instant: string): string {
  return ['Today', 'Yesterday'][daysBetween(instant)] ?? dateLabel(instant, longDate);
}

/** As exact as its age deserves: a time today, a weekday this week, else a date. */
export function briefTime(instant: string): string {
  const days = daysBetween(instant);
  if (days <= 0) return clockTime(instant);
  if (days === 1) return 'Yesterday';
  return days < 7 ? weekday.format(new Date(instant)) : dateLabel(instant, shortDate);
}

const ticks = createStore(0);
const tick = (): void => ticks.update((count) => count + 1);

/** Calls its listener every few seconds, and as soon as the page is shown again. */
export const everyFewSeconds = ticks.subscribe;

/** Draws again at midnight, when "Today" becomes "Yesterday". */
export function useToday(): void {
  useSyncExternalStore(everyFewSeconds, () => new Date().toDateString());
}

export function followClock(): void {
  setInterval(tick, 10_000);
  document.addEventListener('visibilitychange', () => {
    tick();
    // Every format holds the zone in which it was made, so a device that has travelled starts anew.
    const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
    if (!document.hidden && timeZone !== clock.resolvedOptions().timeZone) location.reload();
  });
}
