import type { EditTarget } from '@rookery/protocol';
import { deedOf, type WriteTx } from '../platform/index.ts';
import { audit } from '../workspace/index.ts';
import type { Viewer } from './access.ts';
import { announceChange } from './announce.ts';
import { discardOrphans } from './attachments/attachments.ts';
import { audienceAmong, loadParticipants } from './audience.ts';
import type { StoredEvent } from './event.ts';
import { withdrawReminders } from './reminders.ts';
import { splitEvent, withOwnDate } from './revise.ts';
import { storeEvents } from './store.ts';
import { dateToAnnounce, otherPartsOf, type Target, targetOf } from './target.ts';

function remainderOf({ date, scope }: Target): StoredEvent | undefined {
  const { event, recurrenceId } = date;
  if (scope === 'this') return withOwnDate(event, { recurrenceId, removed: true });
  return scope === 'following' ? splitEvent(date, event.id)?.before : undefined;
}

/** A deletion reaches every part of a split series, since people see one series. */
export async function removeEvent(
  tx: WriteTx,
  viewer: Viewer,
  eventId: number,
  asked: EditTarget,
): Promise<void> {
  const target = await targetOf(tx, viewer, eventId, asked);
  const others = await otherPartsOf(tx, viewer, target);
  await removeFromPart(tx, viewer, target);
  for (const { id } of others) await removeFromPart(tx, viewer, await targetOf(tx, viewer, id, {}));
}

async function removeFromPart(tx: WriteTx, viewer: Viewer, target: Target): Promise<void> {
  const { date, scope } = target;
  const { event } = date;
  const eventId = event.id;
  const edited = remainderOf(target);
  if (edited) {
    const stays = (id: string): boolean =>
      scope === 'this' ? id !== date.recurrenceId : id < date.recurrenceId;
    await storeEvents(tx, [edited]);
    await tx.announce('eventRevised', {
      eventId,
      edited,
      isDeletion: true,
      follow: (recurrenceId) => (stays(recurrenceId) ? { eventId, recurrenceId } : null),
    });
  } else {
    await tx.db.deleteFrom('events').where('id', '=', eventId).execute();
    await discardOrphans(tx);
  }

  const people = await loadParticipants(tx, [event]);
  tx.emit('schedule:changed', audienceAmong(people, [event]), 0);
  const announced = dateToAnnounce(target);
  const wasCalledOff = scope === 'this' ? date.cancelled : event.cancelled;
  if (announced && !wasCalledOff) {
    await withdrawReminders(tx, announced);
    await announceChange(tx, people, {
      change: 'deleted',
      actorId: viewer.userId,
      date: announced,
      scope,
      teamIds: event.userGroupIds,
    });
  }
  if (!viewer.manages) return;
  const values = { scope, title: date.title, when: { localTime: date.start } };
  await audit(tx, viewer.userId, deedOf('event.deletedByManager', values));
}
