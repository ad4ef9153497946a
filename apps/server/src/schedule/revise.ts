import { randomUUID } from 'node:crypto';
import {
  checkSeries,
  editSeries,
  formatRule,
  isDate,
  parseRule,
  type Series,
  splitSeries,
  toInstant,
  toLocal,
} from '@rookery/calendar';
import { type EventChanges, seriesFields } from '@rookery/protocol';
import { refusal } from '../platform/index.ts';
import { type EventDate, type OwnDate, ownFields, type StoredEvent } from './event.ts';

/** A revision holds an event after an edit, and says where each of its old occurrences is now. */
export interface Revision {
  edited: StoredEvent;
  follow(recurrenceId: string): string | null;
}

/** Leaves out what only repeats the series, since a caller may send back all that it read. */
export function realChanges(event: StoredEvent, changes: EventChanges): EventChanges {
  const real = { ...changes };
  if (real.rrule !== undefined) real.rrule = real.rrule ? formatRule(parseRule(real.rrule)) : null;
  // An earlier reason must not come back with the next cancellation.
  if (real.cancelled !== undefined)
    real.cancelReason = real.cancelled ? (real.cancelReason ?? '') : '';
  if (real.userGroupIds) real.userGroupIds = [...new Set(real.userGroupIds)];
  const plain = (value: unknown): string => String(Array.isArray(value) ? value.toSorted() : value);
  for (const field of seriesFields) {
    if (plain(real[field]) === plain(event[field])) delete real[field];
  }
  return real;
}

/**
 * Works out what an edit from one date means for another part, which keeps its own times and
 * teams.
 */
export function changesForPart(
  part: StoredEvent,
  date: EventDate,
  given: EventChanges,
): EventChanges {
  const changes = realChanges(date.event, given);
  for (const field of ['start', 'end', 'timeZone', 'rrule', 'result'] as const)
    delete changes[field];
  for (const field of ownFields) if (changes[field] === date[field]) delete changes[field];
  if (given.cancelled === !part.cancelled) changes.cancelled = given.cancelled;
  else delete changes.cancelled;
  if (changes.cancelled === undefined) delete changes.cancelReason;
  const { userGroupIds } = date.event;
  if (realChanges(part, { userGroupIds }).userGroupIds) delete changes.userGroupIds;
  return changes;
}

/** A new repeat that still has the old count goes on counting from where the series was cut. */
export function withCountLeft(changes: EventChanges, whole: Series, rest: Series): EventChanges {
  if (!changes.rrule || !whole.rrule || !rest.rrule) return changes;
  const rule = parseRule(changes.rrule);
  if (!rule.count || rule.count !== parseRule(whole.rrule).count) return changes;
  return { ...changes, rrule: formatRule({ ...rule, count: parseRule(rest.rrule).count }) };
}

export function withOwnDate(event: StoredEvent, own: OwnDate): StoredEvent {
  const others = event.exceptions.filter((each) => each.recurrenceId !== own.recurrenceId);
  const differs = Object.entries(own).some(
    ([key, value]) => key !== 'recurrenceId' && value !== undefined,
  );
  return { ...event, exceptions: differs ? [...others, own] : others };
}

function ownDateOf({ event, recurrenceId }: EventDate): OwnDate {
  return event.exceptions.find((each) => each.recurrenceId === recurrenceId) ?? { recurrenceId };
}

const usualTimes = { start: undefined, end: undefined };

function dayOf(local: string): string {
  return local.slice(0, 10);
}

/** Moves one date by itself to new times. A new start alone keeps its length. */
function retimed({ start, end, event }: EventDate, changes: EventChanges): Series {
  return editSeries({ start, end, timeZone: event.timeZone }, changes).series;
}

function movedTimes(date: EventDate, changes: EventChanges): Pick<OwnDate, 'start' | 'end'> {
  const { event, recurrenceId } = date;
  const series = retimed(date, changes);
  const inEventZone = (local: string): string =>
    isDate(local) || series.timeZone === event.timeZone
      ? local
      : toLocal(toInstant(local, series.timeZone), event.timeZone);
  const { start, end } = checkSeries({
    start: inEventZone(series.start),
    end: inEventZone(series.end),
    timeZone: event.timeZone,
  });
  const usual = editSeries({ ...event, rrule: null }, { start: recurrenceId }).series;
  const isUsual = start === usual.start && end === usual.end;
  return isUsual ? usualTimes : { start, end };
}

export function reviseDate(date: EventDate, changes: EventChanges): Revision {
  const { event } = date;
  const wide = seriesFields.find((field) => changes[field] !== undefined);
  if (wide) throw refusal('event.fieldOfSeries', { field: wide });
  const own = { ...ownDateOf(date), ...movedTimes(date, changes) };
  for (const field of ownFields) {
    if (changes[field] === undefined) continue;
    Object.assign(own, { [field]: changes[field] === event[field] ? undefined : changes[field] });
  }
  return { edited: withOwnDate(event, own), follow: (recurrenceId) => recurrenceId };
}

/** Other dates keep what they have of their own. One that was named takes the changes as well. */
export function reviseSeries(date: EventDate, changes: EventChanges, isNamed: boolean): Revision {
  const { event, recurrenceId } = date;
  const { timeZone, rrule } = changes;
  const isRetimed = changes.start !== undefined || changes.end !== undefined;
  const wanted = retimed(date, { start: changes.start, end: changes.end });
  // A date that was moved to another day stays there, and does not drag the others along.
  const staysApart =
    event.rrule !== null &&
    dayOf(wanted.start) === dayOf(date.start) &&
    dayOf(date.start) !== dayOf(recurrenceId);
  const { start, end } = staysApart
    ? editSeries(wanted, { start: dayOf(recurrenceId) + wanted.start.slice(10) }).series
    : wanted;
  const times = isRetimed ? { start, end } : {};
  const { series, follow } = editSeries(event, { ...times, timeZone, rrule }, recurrenceId);

  const own = { ...ownDateOf(date) };
  if (isRetimed)
    Object.assign(own, staysApart ? { start: wanted.start, end: wanted.end } : usualTimes);
  for (const field of ownFields)
    if (isNamed && changes[field] !== undefined) own[field] = undefined;
  // A result belongs to one date, whatever the scope, and also when its event begins to repeat.
  const isForSeries = event.rrule !== null && !isNamed && !changes.result;
  const result = (isForSeries ? undefined : changes.result) ?? own.result ?? event.result;
  own.result = (series.rrule && result) || undefined;
  // A series that comes back on keeps the gaps that it had before, such as a holiday. Those close
  // when the restoring starts from one of them, if they are still to come.
  const closesGaps = changes.cancelled === false && date.cancelled && !event.cancelled;
  const today = dayOf(toLocal(new Date(), event.timeZone));
  const followsSeries = (other: OwnDate): boolean =>
    changes.cancelled ? !other.cancelled : closesGaps && other.recurrenceId >= today;
  const exceptions = withOwnDate(event, own).exceptions.flatMap((exception) => {
    const id = follow(exception.recurrenceId);
    const cancelled = followsSeries(exception) ? undefined : exception.cancelled;
    return id === null ? [] : { ...exception, cancelled, recurrenceId: id };
  });
  return {
    edited: { ...event, ...changes, ...series, exceptions, result: series.rrule ? '' : result },
    follow,
  };
}

/** Cuts a series before a date. Nothing comes before its first. */
export function splitEvent(
  { event, recurrenceId }: EventDate,
  newId: number,
): { before: StoredEvent; following: StoredEvent } | undefined {
  const { before, following } = splitSeries(event, recurrenceId);
  if (!before) return undefined;
  const { earlier = [], later = [] } = Object.groupBy(event.exceptions, (own) =>
    own.recurrenceId < recurrenceId ? 'earlier' : 'later',
  );
  return {
    before: { ...event, ...before, exceptions: earlier },
    following: { ...event, ...following, exceptions: later, id: newId, uid: randomUUID() },
  };
}
