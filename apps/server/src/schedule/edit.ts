import type { EditTarget, EventChanges } from '@rookery/protocol';
import { Slice, type WriteTx } from '../platform/index.ts';
import { requireAllowed, type Viewer } from './access.ts';
import { announceEdit } from './announce-edit.ts';
import { audienceAmong, loadParticipants } from './audience.ts';
import { byCalendar, dateOf, type StoredEvent } from './event.ts';
import {
  changesForPart,
  realChanges,
  reviseDate,
  reviseSeries,
  splitEvent,
  withCountLeft,
} from './revise.ts';
import { storeEvents } from './store.ts';
import { otherPartsOf, patternDate, type Target, targetOf } from './target.ts';

interface Edited {
  event: StoredEvent;
  recurrenceId: string;
}

/**
 * An edit reaches every part of a split series, except for times and the repeat, in which the
 * parts differ.
 */
export async function editEvent(
  tx: WriteTx,
  viewer: Viewer,
  eventId: number,
  asked: EditTarget,
  given: EventChanges,
): Promise<Edited> {
  const target = await targetOf(tx, viewer, eventId, asked);
  const others = await otherPartsOf(tx, viewer, target);
  const edited = await editPart(tx, viewer, target, given, asked.recurrenceId !== undefined);
  for (const part of others) {
    const changes = changesForPart(part, target.date, given);
    if (Object.keys(changes).length === 0) continue;
    await editPart(tx, viewer, await targetOf(tx, viewer, part.id, {}), changes, false);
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
  const { date, scope } = target;
  const { event } = date;
  const eventId = event.id;
  const changes = byCalendar(() => realChanges(event, given));
  await requireAllowed(tx, viewer, { ...event, ...changes }, event);

  const slice = new Slice();
  const split = scope === 'following' ? splitEvent(date, tx.nextId()) : undefined;
  const revise = scope === 'this' ? reviseDate : reviseSeries;
  const part = split?.following ?? event;
  const wanted = withCountLeft(changes, event, part);
  const { edited, follow } = byCalendar(() => revise({ ...date, event: part }, wanted, isFromDate));
  if (slice.isOver) await slice.next();
  await storeEvents(tx, split ? [split.before, edited] : [edited]);
  await tx.announce('eventRevised', {
    eventId,
    edited,
    follow(old) {
      if (split && old < date.recurrenceId) return { eventId, recurrenceId: old };
      const recurrenceId = follow(old);
      return recurrenceId === null ? null : { eventId: edited.id, recurrenceId };
    },
  });

  const people = await loadParticipants(tx, [event, edited]);
  tx.emit('schedule:changed', audienceAmong(people, [event, edited]), 0);
  const recurrenceId = follow(date.recurrenceId) ?? edited.start;
  const after = (isFromDate && dateOf(edited, recurrenceId)) || patternDate(edited);
  await announceEdit(tx, people, viewer.userId, target, after, changes);
  return { event: edited, recurrenceId };
}
