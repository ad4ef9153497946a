// Arithmetic on what a clock on the wall shows, with no zone. A "wall" is that reading in
// milliseconds, as if it were UTC, and a "day" is a whole number of days since 1970-01-01.
import { CalendarError } from './error.ts';

export const MINUTE = 60_000;
export const DAY = 86_400_000;
/** Every series stops here, so that each end still has a four-digit year. */
export const LAST_DAY = 2_931_800;

const LOCAL = /^([1-9]\d{3}-\d\d-\d\d)(?:T([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.0+)?)?)?$/;

/** Null unless the text is a date or a local time that exists. */
export function tryWall(local: string): number | null {
  const [, date, hour = '00', minute = '00', second = '00'] = LOCAL.exec(local) ?? [];
  const wall = Date.parse(`${date}T${hour}:${minute}:${second}Z`);
  return date && new Date(wall).getUTCDate() === Number(date.slice(8)) ? wall : null;
}

export function toWall(local: string): number {
  const wall = tryWall(local);
  if (wall !== null) return wall;
  throw new CalendarError(`"${local}" is not a date like 2027-05-08 or 2027-05-08T14:30.`);
}

export function formatWall(wall: number, allDay = false): string {
  return new Date(wall).toISOString().slice(0, allDay ? 10 : 16);
}

/** Whether a local value is a date alone, which is how all-day events are written. */
export function isDate(local: string): boolean {
  return !local.includes('T');
}

export function dayOf(wall: number): number {
  return Math.floor(wall / DAY);
}

export function toDay(local: string): number {
  return dayOf(toWall(local));
}

export function formatDay(day: number): string {
  return formatWall(day * DAY, true);
}

/** Months count from 1. A month or date out of range carries over. */
export function dayFrom(year: number, month: number, date: number): number {
  return Date.UTC(year, month - 1, date) / DAY;
}

export function partsOf(day: number): { year: number; month: number; date: number } {
  const utc = new Date(day * DAY);
  return { year: utc.getUTCFullYear(), month: utc.getUTCMonth() + 1, date: utc.getUTCDate() };
}

/** 1 for Monday to 7 for Sunday. */
export function weekdayOf(day: number): number {
  return modulo(day + 3, 7) + 1;
}

export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

/** Keeps the form: a date gives a date, and a local time the same time on another day. */
export function addDays(local: string, days: number): string {
  return formatWall(toWall(local) + days * DAY, isDate(local));
}

export function addMinutes(local: string, minutes: number): string {
  return formatWall(toWall(local) + minutes * MINUTE);
}

export function minutesBetween(start: string, end: string): number {
  return (toWall(end) - toWall(start)) / MINUTE;
}
