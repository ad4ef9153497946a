import type { EditTarget, EventChanges } from '@rookery/protocol';
import type { WriteTx } from '../platform/changes/write-tx.ts';
import { requireAllowed, type Viewer } from './access.ts';
import { audienceAmong, loadParticipants, type Participant } from './audience.ts';
import { byCalendar, dateOf, type EventDate, type StoredEvent } from './event.ts';
import { realChanges, reviseDate, reviseSeries, splitEvent } from './revise.ts';
import { storeEvents } from './store.ts';
import { dateToTell, patternDate, type Target, targetOf } from './target.ts';
import { type Tidings, tell } from './tell.ts';

export async function editEvent(
  tx: WriteTx,
  viewer: Viewer,
  eventId: number,
  asked: EditTarget,
  given: EventChanges,
): Promise<{ event: StoredEvent; recurrenceId: string }> {
  const target = await targetOf(tx, viewer, eventId, asked);
  const { date, scope } = target;
  const { event } = date;
  const changes = byCalendar(() => realChanges(event, given));
  await requireAllowed(tx, viewer, { ...event, ...changes }, event);

  const split = scope === 'following' ? splitEvent(date, tx.nextId()) : undefined;
  const revise = scope === 'this' ? reviseDate : reviseSeries;
  const { edited, follow } = byCalendar(() =>
    revise({ ...date, event: split?.following ?? event }, changes),
  );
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
  const after = (asked.recurrenceId && dateOf(edited, recurrenceId)) || patternDate(edited);
  const deed = deedOf(date, after, changes.rrule !== undefined);
  await tellOfEdit(tx, people, { actorId: viewer.userId, deed }, target, after);
  return { event: edited, recurrenceId };
}

/** A new title or description is not worth anyone's attention. */
function deedOf(
  before: EventDate,
  after: EventDate,
  isNewRule: boolean,
): Tidings['deed'] | undefined {
  const isToggled =
    before.cancelled !== after.cancelled || before.event.cancelled !== after.event.cancelled;
  if (isToggled) return after.cancelled ? 'cancelled' : 'restored';
  if (after.cancelled) return undefined;
  if (isNewRule || before.startAt !== after.startAt || before.endAt !== after.endAt) return 'moved';
  return before.location === after.location ? undefined : 'relocated';
}

async function tellOfEdit(
  tx: WriteTx,
  people: Participant[],
  { actorId, deed }: { actorId: number; deed: Tidings['deed'] | undefined },
  { date: before, scope }: Target,
  after: EventDate,
): Promise<void> {
  const wasToCome = dateToTell({ date: before, scope }) !== undefined;
  const date = dateToTell({ date: after, scope }) ?? (wasToCome ? after : undefined);
  if (!date) return;
  const { userGroupIds } = after.event;
  const added = userGroupIds.filter((id) => !before.event.userGroupIds.includes(id));
  const kept = userGroupIds.filter((id) => !added.includes(id));
  if (deed && (kept.length > 0 || added.length === 0)) {
    await tell(tx, people, { deed, actorId, date, scope, userGroupIds: kept });
  }
  if (added.length > 0 && !after.cancelled) {
    await tell(tx, people, { deed: 'scheduled', actorId, date, scope, userGroupIds: added });
  }
}
