import { patternOf } from './pattern.ts';
import { parseRule, type Rule } from './rule.ts';
import { type Series, untilDate } from './series.ts';
import { DAY, dayFrom, partsOf, toDay, toWall, weekdayOf } from './wall-clock.ts';

const UNITS = { DAILY: 'day', WEEKLY: 'week', MONTHLY: 'month', YEARLY: 'year' };
const PLACES = ['first', 'second', 'third', 'fourth', 'fifth'];
const WEEKDAY_SETS = new Map([
  ['1,2,3,4,5', 'weekday'],
  ['1,2,3,4,5,6,7', 'day'],
]);

/** The rules that a form offers for an event that starts then. Each picks that start. */
export function repeatChoices(start: string): Rule[] {
  const day = toDay(start);
  const weekday = weekdayOf(day);
  const { nth, isLast } = weekdayPlace(day);
  const choices: (Rule | false)[] = [
    { freq: 'DAILY' },
    { freq: 'WEEKLY', byDay: [{ weekday }] },
    { freq: 'MONTHLY', byMonthDay: [partsOf(day).date] },
    nth < 5 && { freq: 'MONTHLY', byDay: [{ weekday, nth }] },
    isLast && { freq: 'MONTHLY', byDay: [{ weekday, nth: -1 }] },
    partsOf(day + 1).date === 1 && { freq: 'MONTHLY', byMonthDay: [-1] },
    { freq: 'YEARLY' },
  ];
  return choices.filter((choice) => choice !== false);
}

/** "Every 2 weeks on Tuesday and Thursday, 10 times". The locale only shapes the end date. */
export function describeRepeat(series: Series, locale?: string): string {
  if (!series.rrule) return 'Does not repeat';
  const { rule } = patternOf(parseRule(series.rrule), toDay(series.start));
  const { interval = 1, count } = rule;
  const every = interval === 1 ? UNITS[rule.freq] : `${interval} ${UNITS[rule.freq]}s`;
  const pattern = `Every ${every}${describeDays(rule)}`;
  if (count) return `${pattern}, ${count === 1 ? 'once' : `${count} times`}`;
  const until = untilDate(series);
  if (!until) return pattern;
  const dates = new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone: 'UTC' });
  return `${pattern}, until ${dates.format(toWall(until))}`;
}

/** Which of the month's Mondays, say, a day is. */
export function weekdayPlace(day: number): { nth: number; isLast: boolean } {
  const { date } = partsOf(day);
  return { nth: Math.ceil(date / 7), isLast: partsOf(day + 7).date < date };
}

function describeDays({ freq, byDay, byMonthDay, byMonth, bySetPos }: Rule): string {
  const months = byMonth?.map((month) => nameOf(dayFrom(2001, month, 1), { month: 'long' }));
  const inMonths = months ? ` ${freq === 'YEARLY' ? 'of' : 'in'} ${list(months)}` : '';
  const sorted = byDay?.toSorted((a, b) => a.weekday - b.weekday) ?? [];
  const set = WEEKDAY_SETS.get(sorted.map(({ nth, weekday }) => (nth ? 0 : weekday)).join());
  const names = sorted.map(({ nth, weekday }) => {
    const name = nameOf(dayFrom(2001, 1, weekday), { weekday: 'long' });
    return nth ? `the ${place(nth)} ${name}` : name;
  });
  const dates = byMonthDay?.map((date) => (date > 0 ? ordinal(date) : `${place(date)} day`));
  const places = bySetPos && `the ${list(bySetPos.map(place))}`;
  if (dates) {
    const condition = byDay ? `, if it is a ${set ?? list(names, 'disjunction')}` : '';
    const scope = inMonths || (freq === 'YEARLY' ? ' of each month' : '');
    return ` on ${places ? `${places} of ` : ''}the ${list(dates)}${scope}${condition}`;
  }
  if (!byDay) return inMonths;
  if (places) return ` on ${places} ${set ?? list(names, 'disjunction')}${inMonths}`;
  return ` on ${set === 'weekday' ? 'weekdays' : list(names)}${inMonths}`;
}

function nameOf(day: number, options: Intl.DateTimeFormatOptions): string {
  return new Date(day * DAY).toLocaleDateString('en', { ...options, timeZone: 'UTC' });
}

function list(words: string[], type: Intl.ListFormatType = 'conjunction'): string {
  return new Intl.ListFormat('en-GB', { type }).format(words);
}

function place(nth: number): string {
  if (nth < 0) return nth === -1 ? 'last' : `${place(-nth)} to last`;
  return PLACES[nth - 1] ?? ordinal(nth);
}

function ordinal(value: number): string {
  const isTeen = Math.floor(value / 10) % 10 === 1;
  return `${value}${(!isTeen && ['th', 'st', 'nd', 'rd'][value % 10]) || 'th'}`;
}
