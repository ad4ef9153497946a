import { nextOccurrence, parseRule, repeatsAlike } from '@rookery/calendar';
import type { EventChanges } from '@rookery/protocol';
import type { Tx } from '../platform/database/database.ts';
import { canEdit, type Viewer, visibleEvents } from './access.ts';
import { dateOf, type EventDate, type StoredEvent } from './event.ts';
import type { Target } from './target.ts';

/** Whether the change would take dates away, or call them off. */
function undoesDates({ rrule: old }: StoredEvent, { rrule, cancelled }: EventChanges): boolean {
  if (cancelled || rrule === null) return true;
  return old !== null && rrule !== undefined && !repeatsAlike(parseRule(old), parseRule(rrule));
}

/**
 * The date before which an edit cuts its series in two, if it does. What has been held is a record,
 * so a change to all that would undo it starts at the next date instead.
 */
export function cutOf({ date, scope }: Target, changes: EventChanges): EventDate | undefined {
  if (scope === 'following') return date;
  const { event } = date;
  if (scope === 'this' || !event.rrule || !undoesDates(event, changes)) return undefined;
  const removed = event.exceptions.filter((own) => own.removed);
  const next = nextOccurrence(event, new Date(), removed);
  const isRetimed = changes.start !== undefined || changes.end !== undefined;
  if (!next || (isRetimed && date.recurrenceId < next.recurrenceId)) return undefined;
  return dateOf(event, next.recurrenceId);
}

/** The other parts of a split series that lie within the scope, and that the viewer may change. */
export async function otherPartsOf(
  tx: Tx,
  viewer: Viewer,
  { date: { event }, scope }: Target,
): Promise<StoredEvent[]> {
  if (scope === 'this') return [];
  const parts = await visibleEvents(tx, viewer)
    .where('familyId', '=', event.familyId)
    .where('id', '!=', event.id)
    .orderBy('start')
    .execute();
  return parts.filter(
    (part) => canEdit(viewer, part) && (scope === 'all' || part.start > event.start),
  );
}
