import type { QuietHours } from '@rookery/protocol';

const DAY_MINUTES = 1440;

function minuteOf(clockTime: string): number {
  return Number(clockTime.slice(0, 2)) * 60 + Number(clockTime.slice(3, 5));
}

/**
 * Counts the minutes of quiet that are left on that zone's clock, which is zero outside the quiet
 * hours.
 */
export function quietMinutesLeft({ from, until }: QuietHours, timeZone: string, at: Date): number {
  const now = at.toLocaleTimeString('en-GB', { timeZone, hourCycle: 'h23' });
  const toEndFrom = (time: string): number =>
    (minuteOf(until) - minuteOf(time) + DAY_MINUTES) % DAY_MINUTES;
  return toEndFrom(now) <= toEndFrom(from) ? toEndFrom(now) : 0;
}
