// The days that a rule picks, with no beginning and no end.
import type { Rule } from './rule.ts';
import { dayFrom, modulo, partsOf, weekdayOf } from './wall-clock.ts';

export interface Pattern {
  /** With the parts that RFC 5545 takes from the start filled in. */
  rule: Rule;
  /** A period in which the rule is active: a day, week, month or year, by number. */
  origin: number;
  /** The offsets that the rule picks in each shape of month or year that was met so far. */
  picked: Map<string, number[]>;
}

/** The days `base + offset`, rising. */
export interface Run {
  base: number;
  offsets: number[];
}

export function patternOf(rule: Rule, startDay: number): Pattern {
  const { month, date } = partsOf(startDay);
  const full = { ...rule };
  if (!rule.byDay && !rule.byMonthDay) {
    if (rule.freq === 'WEEKLY') full.byDay = [{ weekday: weekdayOf(startDay) }];
    else if (rule.freq !== 'DAILY') full.byMonthDay = [date];
    if (rule.freq === 'YEARLY') full.byMonth ??= [month];
  }
  return { rule: full, origin: periodOf(rule, startDay), picked: new Map() };
}

/**
 * The pattern's days from `from` to `to` inclusive, a year at a time. Two years of the same length,
 * first weekday and place in the interval have the same days, so a walk over millennia works out
 * only a few of them.
 */
export function* runsOf(pattern: Pattern, from: number, to: number): Generator<Run> {
  const { rule } = pattern;
  const shapes = new Map<string, number[]>();
  let base = periodAround(rule, from).first;
  for (let year = partsOf(base).year; base <= to && from <= to; year++) {
    const next = dayFrom(year + 1, 1, 1);
    // A week that begins in December ends up to six days into January.
    if (base <= from || next + 6 > to) {
      const offsets = offsetsOf(pattern, base, Math.min(next - 1, to));
      yield { base, offsets: offsets.filter((day) => base + day >= from && base + day <= to) };
    } else {
      const phase = modulo(periodOf(rule, base) - pattern.origin, rule.interval ?? 1);
      const shape = `${next - base} ${weekdayOf(base)} ${phase}`;
      const offsets = shapes.get(shape) ?? offsetsOf(pattern, base, next - 1);
      shapes.set(shape, offsets);
      yield { base, offsets };
    }
    base = next;
  }
}

export function* daysOf(pattern: Pattern, from: number, to: number): Generator<number> {
  for (const { base, offsets } of runsOf(pattern, from, to)) {
    for (const offset of offsets) yield base + offset;
  }
}

export function firstDayOf(pattern: Pattern, from: number, to: number): number | undefined {
  const [first] = daysOf(pattern, from, to);
  return first;
}

export function picks(pattern: Pattern, day: number): boolean {
  return firstDayOf(pattern, day, day) !== undefined;
}

/** The day, week, month or year that holds a day. */
export function periodAround(rule: Rule, day: number): { first: number; last: number } {
  const period = periodOf(rule, day);
  return { first: startOf(rule, period), last: startOf(rule, period + 1) - 1 };
}

function periodOf(rule: Rule, day: number): number {
  if (rule.freq === 'DAILY') return day;
  if (rule.freq === 'WEEKLY') return Math.floor((day + 4 - (rule.weekStart ?? 1)) / 7);
  const { year, month } = partsOf(day);
  return rule.freq === 'YEARLY' ? year : year * 12 + month - 1;
}

function startOf(rule: Rule, period: number): number {
  if (rule.freq === 'DAILY') return period;
  if (rule.freq === 'WEEKLY') return period * 7 - 4 + (rule.weekStart ?? 1);
  if (rule.freq === 'YEARLY') return dayFrom(period, 1, 1);
  return dayFrom(Math.floor(period / 12), (period % 12) + 1, 1);
}

/** The days, counted from `first`, of the active periods that begin from `first` to `last`. */
function offsetsOf(pattern: Pattern, first: number, last: number): number[] {
  const { rule, origin } = pattern;
  const interval = rule.interval ?? 1;
  const earliest = periodOf(rule, first - 1) + 1;
  const latest = periodOf(rule, last);
  const offsets: number[] = [];
  for (let at = earliest + modulo(origin - earliest, interval); at <= latest; at += interval) {
    const start = startOf(rule, at);
    for (const offset of pickedIn(pattern, at)) offsets.push(start + offset - first);
  }
  return offsets;
}

/** Months or years that begin in the same month and on the same weekday, and are as long, are alike. */
function pickedIn({ rule, picked }: Pattern, period: number): number[] {
  const [start, end] = [startOf(rule, period), startOf(rule, period + 1)];
  if (rule.freq === 'DAILY' || rule.freq === 'WEEKLY') return pick(rule, start, end);
  const shape = `${partsOf(start).month} ${weekdayOf(start)} ${end - start}`;
  const offsets = picked.get(shape) ?? pick(rule, start, end);
  picked.set(shape, offsets);
  return offsets;
}

/** The days of one period that the rule picks, counted from its start. */
function pick(rule: Rule, start: number, end: number): number[] {
  const days: number[] = [];
  for (let day = start; day < end; day++) if (passes(rule, day)) days.push(day - start);
  const places = rule.bySetPos;
  if (!places) return days;
  return days.filter((_, at) => places.includes(at + 1) || places.includes(at - days.length));
}

function passes({ freq, byDay, byMonth, byMonthDay }: Rule, day: number): boolean {
  const weekday = weekdayOf(day);
  const named = byDay?.filter((entry) => entry.weekday === weekday);
  if (named?.length === 0) return false;
  const { year, month, date } = partsOf(day);
  if (byMonth && !byMonth.includes(month)) return false;
  const nextMonth = dayFrom(year, month + 1, 1);
  if (byMonthDay && !byMonthDay.includes(date) && !byMonthDay.includes(day - nextMonth)) {
    return false;
  }
  if (!named) return true;
  const overYear = freq === 'YEARLY' && !byMonth;
  const before = overYear ? day - dayFrom(year, 1, 1) : date - 1;
  const left = (overYear ? dayFrom(year + 1, 1, 1) : nextMonth) - day;
  return named.some(
    ({ nth }) => !nth || nth === Math.floor(before / 7) + 1 || nth === -Math.ceil(left / 7),
  );
}
