import { ApiError, type EditTarget, type Scope } from '@rookery/protocol';
import { forbidden, invalid, type WriteTx } from '../platform/index.ts';
import { canEdit, eventOf, type Viewer, visibleEvents } from './access.ts';
import { type EventDate, isOver, type StoredEvent } from './event.ts';
import { requireDate, upcomingDate } from './locate.ts';

export interface Target {
  /** Its event has the next version already. */
  date: EventDate;
  scope: Scope;
}

/** What an edit or a deletion applies to, once the caller is found to be allowed and up to date. */
export async function targetOf(
  tx: WriteTx,
  viewer: Viewer,
  eventId: number,
  { recurrenceId, version, scope = recurrenceId ? 'this' : 'all' }: EditTarget,
): Promise<Target> {
  const stored = await eventOf(tx, viewer, eventId);
  if (!canEdit(viewer, stored))
    throw forbidden('Only managers can change an event, and its maker while invited to it.');
  if (version !== undefined && version !== stored.version) {
    throw new ApiError('EDIT_CONFLICT', 'Someone else has changed this event since you opened it.');
  }
  const event = { ...stored, version: stored.version + 1 };
  if (recurrenceId)
    return { date: requireDate(event, recurrenceId), scope: event.rrule ? scope : 'all' };
  if (event.rrule && scope !== 'all') throw invalid(`recurrenceId is required with scope=${scope}`);
  return { date: patternDate(event), scope: 'all' };
}

/** The other parts of a split series that lie within the scope, and that the viewer may change. */
export async function otherPartsOf(
  tx: WriteTx,
  viewer: Viewer,
  { date: { event }, scope }: Target,
): Promise<StoredEvent[]> {
  if (scope === 'this' || !event.rrule) return [];
  const parts = await visibleEvents(tx, viewer)
    .where('familyId', '=', event.familyId)
    .where('id', '!=', event.id)
    .orderBy('start')
    .execute();
  return parts.filter(
    (part) => canEdit(viewer, part) && (scope === 'all' || part.start > event.start),
  );
}

/** The first date as the rule gives it, which stands for the series even if it was deleted. */
export function patternDate(event: StoredEvent): EventDate {
  return { ...requireDate({ ...event, exceptions: [] }, event.start), event };
}

/** The date by which people are told of a change, or nothing if all that it touches is over. */
export function dateToTell({ date, scope }: Target): EventDate | undefined {
  if (scope === 'all' && date.event.rrule) {
    const next = upcomingDate({ ...date.event, cancelled: false });
    return next && { ...next, event: date.event };
  }
  if (!isOver(date)) return date;
  return scope === 'following' ? dateToTell({ date, scope: 'all' }) : undefined;
}
