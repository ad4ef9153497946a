import type { EditTarget, EventChanges } from '@rookery/protocol';
import type { WriteTx } from '../platform/changes/write-tx.ts';
import { requireAllowed, type Viewer } from './access.ts';
import { audienceAmong, loadParticipants } from './audience.ts';
import { byCalendar, dateOf, type StoredEvent } from './event.ts';
import { upcomingDate } from './locate.ts';
import { cutOf, otherPartsOf } from './reach.ts';
import { realChanges, reviseDate, reviseSeries, splitEvent } from './revise.ts';
import { storeEvents } from './store.ts';
import { patternDate, type Target, targetOf } from './target.ts';
import { tellOfEdit } from './tell-of-edit.ts';

interface Edited {
  event: StoredEvent;
  recurrenceId: string;
}

/** Calling off and restoring reach across earlier splits. Other changes stay in their own part. */
export async function editEvent(
  tx: WriteTx,
  viewer: Viewer,
  eventId: number,
  asked: EditTarget,
  given: EventChanges,
): Promise<Edited> {
  const target = await targetOf(tx, viewer, eventId, asked);
  const { cancelled } = given;
  const others = cancelled === undefined ? [] : await otherPartsOf(tx, viewer, target);
  const edited = await editPart(tx, viewer, target, given, asked.recurrenceId !== undefined);
  for (const part of others) {
    if (part.cancelled === cancelled || !upcomingDate({ ...part, cancelled: false })) continue;
    await editPart(tx, viewer, await targetOf(tx, viewer, part.id, {}), { cancelled }, false);
  }
  return edited;
}

async function editPart(
  tx: WriteTx,
  viewer: Viewer,
  target: Target,
  given: EventChanges,
  isFromDate: boolean,
): Promise<Edited> {
  const { event } = target.date;
  const eventId = event.id;
  const changes = byCalendar(() => realChanges(event, given));
  await requireAllowed(tx, viewer, { ...event, ...changes }, event);

  const cut = cutOf(target, changes);
  const split = cut && splitEvent(cut, tx.nextId());
  const date = cut && target.date.recurrenceId < cut.recurrenceId ? cut : target.date;
  const revise = target.scope === 'this' ? reviseDate : reviseSeries;
  const { edited, follow } = byCalendar(() =>
    revise({ ...date, event: split?.following ?? event }, changes),
  );
  await storeEvents(tx, split ? [split.before, edited] : [edited]);
  await tx.announce('eventRevised', {
    eventId,
    edited,
    follow(old) {
      if (split && old < split.following.start) return { eventId, recurrenceId: old };
      const recurrenceId = follow(old);
      return recurrenceId === null ? null : { eventId: edited.id, recurrenceId };
    },
  });

  const people = await loadParticipants(tx, [event, edited]);
  tx.emit('schedule:changed', audienceAmong(people, [event, edited]), 0);
  const recurrenceId = follow(date.recurrenceId) ?? edited.start;
  const after = (isFromDate && dateOf(edited, recurrenceId)) || patternDate(edited);
  await tellOfEdit(tx, people, viewer.userId, { date, scope: target.scope }, after, changes);
  return { event: edited, recurrenceId };
}
