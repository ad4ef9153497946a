import { CalendarError } from '../error.ts';
import { formatRule, parseRule } from '../rule.ts';
import { recurrenceOf, type Series, tally, untilDate } from '../series.ts';
import { LAST_DAY } from '../wall-clock.ts';
import { type Component, find } from './components.ts';

/** An event's RRULE as written, or undefined. Some programs write the same one twice. */
export function ruleOf(component: Component): string | undefined {
  const written = component.properties.filter(({ name }) => name === 'RRULE');
  const [rule, another] = new Set(written.flatMap(({ value }) => value.trim().toUpperCase() || []));
  if (find(component, 'EXRULE')?.value.trim()) {
    throw new CalendarError('Repeats with EXRULE are not supported.');
  }
  if (another) throw new CalendarError('More than one RRULE is not supported.');
  return rule;
}

/** A rule in the form to store, without what programs add to no effect. Null if it does not repeat. */
export function readRule(times: Series, written: string): string | null {
  const [hour = 0, minute = 0] = times.start.slice(11).split(':').map(Number);
  const idle = new RegExp(
    `^(X-.*|\\w+=|BYHOUR=0?${hour}|BYMINUTE=0?${minute}|BYSECOND=\\d+|COUNT=(0|-1)|INTERVAL=0|RSCALE=GREGORIAN|SKIP=OMIT)$`,
  );
  const parts = [...new Set(written.replace(/\\|\s/g, '').split(';'))]
    .filter((part) => part && !idle.test(part))
    .map((part) => part.replace(/^(UNTIL=\d{8})Z$/, '$1'));
  if (parts.length === 0 || parts.includes('FREQ=NONE')) return null;
  const without = (name: string): string =>
    formatRule(parseRule(parts.filter((part) => !part.startsWith(name)).join(';')));
  const [dated, counted] = [without('COUNT='), without('UNTIL=')];
  const until = untilDate({ ...times, rrule: dated });
  if (!until) return counted;
  // Programs leave behind rules that end before they start. Such an event happens once.
  if (until < times.start.slice(0, 10)) return null;
  // Where a rule has both a count and a last date, it ends at whichever comes first.
  const { count } = parseRule(counted);
  return count && tally(recurrenceOf({ ...times, rrule: dated }), LAST_DAY).count > count
    ? counted
    : dated;
}
