import type { EditTarget, Scope } from '@rookery/protocol';
import { refusal, type WriteTx } from '../platform/index.ts';
import { canEdit, eventOf, type Viewer, visibleEvents } from './access.ts';
import { type EventDate, isOver, type StoredEvent } from './event.ts';
import { requireDate, upcomingDate } from './locate.ts';

export interface Target {
  /** Its event has the next version already. */
  date: EventDate;
  scope: Scope;
}

/**
 * Finds what an edit or a deletion applies to, once the caller is found to be allowed and up to
 * date.
 */
export async function targetOf(
  tx: WriteTx,
  viewer: Viewer,
  eventId: number,
  { recurrenceId, version, scope = recurrenceId ? 'this' : 'all' }: EditTarget,
): Promise<Target> {
  const stored = await eventOf(tx, viewer, eventId);
  if (!canEdit(viewer, stored)) throw refusal('event.changeForbidden');
  if (version !== undefined && version !== stored.version) {
    throw refusal('event.editConflict');
  }
  const event = { ...stored, version: stored.version + 1 };
  if (recurrenceId)
    return { date: requireDate(event, recurrenceId), scope: event.rrule ? scope : 'all' };
  if (event.rrule && scope !== 'all') throw refusal('event.recurrenceIdRequired', { scope });
  return { date: patternDate(event), scope: 'all' };
}

/**
 * Loads the other parts of a split series that lie within the scope, and that the viewer may
 * change.
 */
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

/**
 * Returns the first date as the rule gives it, which stands for the series even if it was deleted.
 */
export function patternDate(event: StoredEvent): EventDate {
  return { ...requireDate({ ...event, exceptions: [] }, event.start), event };
}

/** Returns the date that an announcement names, or nothing if every affected date is over. */
export function dateToAnnounce({ date, scope }: Target): EventDate | undefined {
  if (scope === 'all' && date.event.rrule) {
    const next = upcomingDate({ ...date.event, cancelled: false });
    return next && { ...next, event: date.event, cancelReason: date.event.cancelReason };
  }
  if (!isOver(date)) return date;
  return scope === 'following' ? dateToAnnounce({ date, scope: 'all' }) : undefined;
}
