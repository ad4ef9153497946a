import type { Occurrence } from './occurrences.ts';
import {
  DAY,
  dayFrom,
  dayOf,
  formatDay,
  MINUTE,
  modulo,
  partsOf,
  toDay,
  weekdayOf,
} from './wall-clock.ts';
import { wallAt } from './zone.ts';

/** What a view needs of an occurrence. `start` and `end` are read only for an all-day one. */
export type Placeable = Pick<Occurrence, 'allDay' | 'start' | 'end' | 'startAt' | 'endAt'>;

/** Consecutive dates in the viewer's zone: one day, a week, a row of a month, or an agenda. */
export interface DayRange {
  firstDate: string;
  days: number;
  timeZone: string;
}

interface Piece<T> {
  item: T;
  continuesBefore: boolean;
  continuesAfter: boolean;
}

/** A box in a day's time grid, `span` of `columns` wide from `column`. */
export interface Block<T> extends Piece<T> {
  /** Wall-clock minutes from midnight, 0 to 1440. */
  startMinute: number;
  endMinute: number;
  column: number;
  span: number;
  columns: number;
}

/** A bar across `span` days from day `column` of the range, in row `lane`. */
export interface Bar<T> extends Piece<T> {
  column: number;
  span: number;
  lane: number;
}

/** Whether day and week views draw this as a bar above the time grid: all day, or 24 hours. */
export function isBanner(item: Placeable): boolean {
  return item.allDay || Date.parse(item.endAt) - Date.parse(item.startAt) >= DAY;
}

/** Each date of the range with what touches it, all-day first: for an agenda or a compact month. */
export function groupByDay<T extends Placeable>(
  items: readonly T[],
  range: DayRange,
): { date: string; items: T[] }[] {
  const first = toDay(range.firstDate);
  const placed = place(items, range).sort(
    (a, b) => Number(b.item.allDay) - Number(a.item.allDay) || a.start - b.start,
  );
  return Array.from({ length: range.days }, (_, at) => ({
    date: formatDay(first + at),
    items: placed.filter((each) => each.first <= at && at <= each.last).map(({ item }) => item),
  }));
}

/** Stacks items as bars: the banners of a day or week, or everything in one week of a month. */
export function layoutBars<T extends Placeable>(items: readonly T[], range: DayRange): Bar<T>[] {
  const laneEnds: number[] = [];
  return place(items, range)
    .sort((a, b) => a.first - b.first || b.last - a.last || a.start - b.start)
    .map(({ item, first, last }) => {
      const column = Math.max(first, 0);
      const end = Math.min(last + 1, range.days);
      const lane = takeLane(laneEnds, column, end);
      const continues = { continuesBefore: first < 0, continuesAfter: last >= range.days };
      return { item, column, span: end - column, lane, ...continues };
    });
}

/**
 * Sets a date's timed items side by side where they overlap, leaving out banners. Each block is at
 * least `minMinutes` tall, so that its label fits without covering another.
 */
export function layoutDay<T extends Placeable>(
  items: readonly T[],
  date: string,
  timeZone: string,
  minMinutes = 30,
): Block<T>[] {
  const timed = items.filter((item) => !isBanner(item));
  const blocks = place(timed, { firstDate: date, days: 1, timeZone })
    .map(({ item, start, end, first, last }) => {
      const startMinute = Math.min(Math.max(start / MINUTE, 0), 1440 - minMinutes);
      const endMinute = Math.min(Math.max(end / MINUTE, startMinute + minMinutes), 1440);
      const continues = { continuesBefore: first < 0, continuesAfter: last > 0 };
      return { item, startMinute, endMinute, ...continues };
    })
    .sort((a, b) => a.startMinute - b.startMinute || b.endMinute - a.endMinute);
  const clusters: Omit<Block<T>, 'span' | 'columns'>[][] = [];
  let columnEnds: number[] = [];
  for (const block of blocks) {
    if (columnEnds.every((end) => end <= block.startMinute)) {
      clusters.push([]);
      columnEnds = [];
    }
    const column = takeLane(columnEnds, block.startMinute, block.endMinute);
    clusters.at(-1)?.push({ ...block, column });
  }
  return clusters.flatMap(widen);
}

/** The weeks that show a date's month, each as seven dates. `weekStart` is 1 (Monday) to 7. */
export function monthWeeks(date: string, weekStart: number): string[][] {
  const { year, month } = partsOf(toDay(date));
  const weeks = [weekDates(formatDay(dayFrom(year, month, 1)), weekStart)];
  for (let day = dayFrom(year, month, 2); day < dayFrom(year, month + 1, 1); day++) {
    if (weekdayOf(day) === weekStart) weeks.push(weekDates(formatDay(day), weekStart));
  }
  return weeks;
}

/** The seven dates of a date's week. */
export function weekDates(date: string, weekStart: number): string[] {
  const first = toDay(date) - modulo(weekdayOf(toDay(date)) - weekStart, 7);
  return Array.from({ length: 7 }, (_, at) => formatDay(first + at));
}

/** The items in the range, with their wall-clock times and days counted from its beginning. */
function place<T extends Placeable>(
  items: readonly T[],
  { firstDate, days, timeZone }: DayRange,
): { item: T; start: number; end: number; first: number; last: number }[] {
  const origin = toDay(firstDate) * DAY;
  return items
    .map((item) => {
      const wall = (date: string, instant: string): number =>
        (item.allDay ? toDay(date) * DAY : wallAt(Date.parse(instant), timeZone)) - origin;
      const start = wall(item.start, item.startAt);
      const end = wall(item.end, item.endAt);
      return { item, start, end, first: dayOf(start), last: dayOf(Math.max(start, end - 1)) };
    })
    .filter(({ first, last }) => first < days && last >= 0);
}

function takeLane(ends: number[], start: number, end: number): number {
  const free = ends.findIndex((taken) => taken <= start);
  const lane = free < 0 ? ends.length : free;
  ends[lane] = end;
  return lane;
}

function widen<T>(cluster: Omit<Block<T>, 'span' | 'columns'>[]): Block<T>[] {
  const columns = Math.max(...cluster.map(({ column }) => column)) + 1;
  return cluster.map((block) => {
    const inTheWay = cluster
      .filter((other) => other.startMinute < block.endMinute && block.startMinute < other.endMinute)
      .map(({ column }) => column)
      .filter((column) => column > block.column);
    return { ...block, columns, span: Math.min(columns, ...inTheWay) - block.column };
  });
}
