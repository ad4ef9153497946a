// A VEVENT with a RECURRENCE-ID changes one date of a series, or that date and all that follow.
import { CalendarError } from '../error.ts';
import { checkSeries, endFor, hasOccurrence } from '../series.ts';
import { splitSeries } from '../split.ts';
import { type Component, find, type Property } from './components.ts';
import type { IcsEvent, IcsException, IcsRow } from './event.ts';
import { addedUid, isCancelled, readDetails, readEvent } from './read-event.ts';
import { idOf, namedStart, readTimes, type Zones } from './read-times.ts';

/**
 * Applies a change to `family`, the rows that were read under its UID with the series first. Gives
 * the event that the change adds, if any.
 */
export function applyChange(
  component: Component,
  id: Property,
  family: [IcsRow, ...IcsRow[]],
  zones: Zones,
): IcsEvent | undefined {
  const [{ event: series, line }] = family;
  if (!series) throw new CalendarError(`Its series, on line ${line}, cannot be read.`);
  const uid = addedUid(series.uid, namedStart(id, series, zones));
  const standingAlone = (): IcsEvent => {
    const title = find(component, 'SUMMARY') ? readDetails(component).title : series.title;
    return { ...readEvent(component, zones).event, uid, title, rrule: null };
  };
  const added = family.find(({ event }) => event?.uid === uid && !event.rrule);
  if (added) {
    added.event = standingAlone();
    added.title = added.event.title;
    return undefined;
  }
  const event = family
    .flatMap((row) => (row.event === series || row.event?.rrule ? row.event : []))
    .find((part) => hasOccurrence(part, idOf(id, part, zones)));
  // A series that was shortened or moved leaves such dates behind, and calendars still show them.
  if (!event) return isCancelled(component) ? undefined : standingAlone();
  const exception = readException(component, id, event, zones);
  if (id.hasRange && event.rrule) return changeFollowing(event, exception, uid);
  const others = event.exceptions?.filter((each) => each.recurrenceId !== exception.recurrenceId);
  event.exceptions = [...(others ?? []), exception];
  return undefined;
}

/** Ends the series before the date, and gives the rest as a series of its own. */
function changeFollowing(
  event: IcsEvent,
  change: IcsException & { start: string; end: string },
  uid: string,
): IcsEvent | undefined {
  const { recurrenceId, start, end } = change;
  if (start.slice(0, 10) !== recurrenceId.slice(0, 10)) {
    throw new CalendarError('Moving a date and all that follow to another day is not supported.');
  }
  const { before, following } = splitSeries(event, recurrenceId);
  const { exceptions = [] } = event;
  const rest: IcsEvent = {
    ...checkSeries({ ...following, start, end }),
    uid: before ? uid : event.uid,
    title: change.title ?? event.title,
    location: change.location ?? event.location,
    description: change.description ?? event.description,
    category: change.category ?? event.category,
    cancelled: change.cancelled,
    exceptions: exceptions
      .filter((each) => each.recurrenceId >= recurrenceId)
      .map((each) => ({ ...each, recurrenceId: each.recurrenceId.slice(0, 10) + start.slice(10) })),
  };
  const earlier = exceptions.filter((each) => each.recurrenceId < recurrenceId);
  Object.assign(event, before ? { ...before, exceptions: earlier } : rest);
  return before ? rest : undefined;
}

/** What differs from the series. A change that gives no start or no end keeps the usual one. */
function readException(
  component: Component,
  id: Property,
  event: IcsEvent,
  zones: Zones,
): IcsException & { start: string; end: string } {
  const { timeZone } = event;
  const recurrenceId = idOf(id, event, zones);
  const times = find(component, 'DTSTART') && readTimes(component, timeZone, zones);
  const from = times?.start ?? recurrenceId;
  const hasEnd = find(component, 'DTEND') ?? find(component, 'DURATION');
  const to = times && hasEnd ? times.end : endFor(event, from);
  const { start, end } = checkSeries({ start: from, end: to, timeZone });
  const details = readDetails(component);
  const differing = (key: 'title' | 'category'): string | null =>
    details[key] && details[key] !== event[key] ? details[key] : null;
  // A changed date is written out in full, so a text that it lacks has been cleared.
  const ownText = (key: 'location' | 'description'): string | null =>
    !times || details[key] === event[key] ? null : (details[key] ?? '');
  return {
    recurrenceId,
    start,
    end,
    cancelled: isCancelled(component),
    title: find(component, 'SUMMARY') ? differing('title') : null,
    location: ownText('location'),
    description: ownText('description'),
    category: differing('category'),
  };
}
