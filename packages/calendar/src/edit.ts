import { CalendarError } from './error.ts';
import { firstDayOf, patternOf, periodAround, picks } from './pattern.ts';
import { weekdayPlace } from './repeats.ts';
import { formatRule, parseRule, type Rule } from './rule.ts';
import {
  alignToRule,
  checkSeries,
  endFor,
  hasOccurrence,
  occursOn,
  type Recurrence,
  recurrenceIdOn,
  recurrenceOf,
  type Series,
  startDays,
  tally,
  timesOn,
  untilDate,
} from './series.ts';
import { requireOccurrence } from './split.ts';
import { formatDay, LAST_DAY, partsOf, toDay, weekdayOf } from './wall-clock.ts';

export interface EditedSeries {
  series: Required<Series>;
  /**
   * The new recurrenceId of an old occurrence, for its exception and answers, or null if it is
   * gone. No two get the same id, though a new id may equal another's old one.
   */
  follow(recurrenceId: string): string | null;
}

/**
 * Edits a whole series from one of its occurrences, by default the first. `changes.start` and
 * `changes.end` are that occurrence's new times, and earlier dates stay in the series. If the date
 * changes and the rule does not, the rule moves along: Tuesdays become Wednesdays.
 * For "this and following", split first and edit the second part.
 */
export function editSeries(
  old: Series,
  changes: Partial<Series>,
  recurrenceId: string = old.start,
): EditedSeries {
  const oldDay = requireOccurrence(old, recurrenceId);
  const start = changes.start ?? recurrenceId;
  const end = changes.end ?? endFor(old, start);
  const edited = checkSeries({ start, end, timeZone: changes.timeZone ?? old.timeZone });
  const shift = toDay(start) - oldDay;
  const rrule = changes.rrule === undefined ? old.rrule : changes.rrule;
  const series = rrule ? repeating(old, oldDay, edited, parseRule(rrule)) : edited;
  return { series, follow: (id) => follow(old, series, shift, id) };
}

function repeating(old: Series, oldDay: number, edited: Series, asked: Rule): Required<Series> {
  const day = toDay(edited.start);
  const firstDay = toDay(old.start);
  const oldRule = old.rrule ? parseRule(old.rrule) : null;
  let rule = asked;
  if (oldRule && formatRule(oldRule) === formatRule(asked)) {
    // As a date, the end keeps the last occurrence whatever its new time of day.
    rule = { ...asked, until: untilDate(old) ?? undefined };
    if (day !== oldDay) rule = movedRule(old, rule, oldDay, day);
  }
  const series = { ...edited, rrule: formatRule(rule) };
  const samePattern = oldRule && withoutEnd(oldRule) === withoutEnd(rule);
  if (samePattern && day === oldDay)
    return checkSeries({ ...series, ...timesOn(series, firstDay) });
  if (oldDay === firstDay) return checkSeries(alignToRule(series));
  const pattern = patternOf(rule, day);
  const from = oldRule?.freq === rule.freq ? periodAround(rule, firstDay).first : firstDay;
  const first =
    [firstDay, firstDay + day - oldDay].find((each) => each <= day && picks(pattern, each)) ??
    firstDayOf(pattern, Math.min(from, day), LAST_DAY) ??
    day;
  return checkSeries(alignToRule({ ...series, ...timesOn(series, first) }));
}

function withoutEnd(rule: Rule): string {
  return formatRule({ ...rule, count: undefined, until: undefined });
}

function movedRule(old: Series, rule: Rule, from: number, to: number): Rule {
  const moved = picks(patternOf(rule, to), to) ? rule : renamedDay(rule, from, to);
  const pattern = patternOf(moved, to);
  if (!picks(pattern, to)) {
    throw new CalendarError('The new date does not fit the repeat. Change the repeat as well.');
  }
  if (!rule.until) return moved;
  // The last occurrence may move past the end, which then makes room for it.
  const { lastDay } = tally(recurrenceOf(old), LAST_DAY);
  const last = lastDay + to - from;
  const pushedOut = last > toDay(rule.until) && !picks(pattern, lastDay) && picks(pattern, last);
  return pushedOut ? { ...moved, until: formatDay(last) } : moved;
}

function renamedDay(rule: Rule, from: number, to: number): Rule {
  const { month, date } = partsOf(to);
  const { nth, isLast } = weekdayPlace(to);
  const was = partsOf(from);
  const place = (old: number): number => (nth === 5 || (old < 0 && isLast) ? -1 : nth);
  const single = rule.byMonthDay?.length === 1;
  return {
    ...rule,
    byMonth: rule.byMonth?.map((each) =>
      each === was.month && rule.freq === 'YEARLY' ? month : each,
    ),
    byMonthDay: rule.byMonthDay?.map((each) => (single || each === was.date ? date : each)),
    byDay: rule.byDay?.map((each) =>
      each.weekday === weekdayOf(from)
        ? { weekday: weekdayOf(to), nth: each.nth && place(each.nth) }
        : each,
    ),
  };
}

/**
 * People answer for a date, so a date that is in both series keeps what it has. A date that is gone
 * moves as the edited occurrence did, or else to a new date in the same week, month or year.
 */
function follow(old: Series, edited: Series, shift: number, recurrenceId: string): string | null {
  if (!hasOccurrence(old, recurrenceId)) return null;
  const day = toDay(recurrenceId);
  const before = recurrenceOf(old);
  const after = recurrenceOf(edited);
  if (!before.pattern) return edited.start;
  if (!after.pattern) return day + shift === after.firstDay ? edited.start : null;
  const isGone = (each: number): boolean => occursOn(before, each) && !occursOn(after, each);
  const isNew = (each: number): boolean => occursOn(after, each) && !occursOn(before, each);
  if (!isGone(day)) return recurrenceIdOn(edited, day);
  if (isNew(day + shift)) return recurrenceIdOn(edited, day + shift);
  if (before.pattern.rule.freq !== after.pattern.rule.freq) return null;
  const { first, last } = periodAround(before.pattern.rule, day);
  // The days of the period that one series alone has, when looked for `offset` days later.
  const onlyIn = (one: Recurrence, other: Recurrence, offset = 0): number[] => {
    const others = new Set(startDays(other, first + offset, last + offset));
    const own = [...startDays(one, first + offset, last + offset)];
    return own.filter((at) => !others.has(at)).map((at) => at - offset);
  };
  const taken = new Set(onlyIn(after, before, shift));
  const filled = new Set(onlyIn(before, after, -shift));
  const left = onlyIn(before, after).filter((at) => !taken.has(at));
  const free = onlyIn(after, before).filter((at) => !filled.has(at));
  const match = free[left.indexOf(day)];
  return match === undefined ? null : recurrenceIdOn(edited, match);
}
