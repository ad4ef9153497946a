import { type Duty, limits, type NewDuty } from '@rookery/protocol';
import { refusal, type WriteTx } from '../../platform/index.ts';
import { eventOf, isFamilyInvited, runsEvent, type Viewer } from '../access.ts';
import { emitPeopleChanged, record, requireAhead } from '../date-rows.ts';
import { isOver } from '../event.ts';
import { requireDate } from '../locate.ts';
import { type DutyOnDate, dutySeenBy, loadDuties, runsDuty } from './load.ts';
import { bookReminder, tellOfDuty } from './notices.ts';

export async function addDuty(
  tx: WriteTx,
  viewer: Viewer,
  eventId: number,
  { recurrenceId, kind, title, places }: NewDuty,
): Promise<Duty> {
  const event = await eventOf(tx, viewer, eventId);
  if (kind === 'task' && !runsEvent(viewer, event)) throw refusal('team.coachesOnly');
  if (!viewer.manages && !isFamilyInvited(viewer, event)) throw refusal('event.participantsOnly');
  const date = await record(tx, requireDate(event, recurrenceId));
  requireAhead(date);
  const { dateId } = date;
  if ((await loadDuties(tx, [date]))(dateId).length >= limits.dutiesPerDate) {
    throw refusal('duty.tooMany', { most: limits.dutiesPerDate });
  }
  const duty = {
    id: tx.nextId(),
    title,
    places,
    driverId: kind === 'lift' ? viewer.userId : null,
    userIds: [],
  };
  await tx.db
    .insertInto('duties')
    .values({ ...duty, dateId })
    .execute();
  bookReminder(tx, date);
  await emitPeopleChanged(tx, event);
  return duty;
}

async function dutyRunBy(tx: WriteTx, viewer: Viewer, id: number): Promise<DutyOnDate> {
  const found = await dutySeenBy(tx, viewer, id);
  if (!runsDuty(viewer, found)) throw refusal('duty.changeForbidden');
  return found;
}

export async function changeDuty(
  tx: WriteTx,
  viewer: Viewer,
  id: number,
  changes: Pick<Duty, 'title' | 'places'>,
): Promise<void> {
  const { duty, date } = await dutyRunBy(tx, viewer, id);
  const taken = duty.userIds.length;
  if (changes.places < taken) throw refusal('duty.fewerPlacesThanTaken', { taken });
  await tx.db.updateTable('duties').set(changes).where('id', '=', id).execute();
  await emitPeopleChanged(tx, date.event);
}

export async function deleteDuty(tx: WriteTx, found: DutyOnDate, actorId?: number): Promise<void> {
  const { duty, date } = found;
  await tx.db.deleteFrom('duties').where('id', '=', duty.id).execute();
  if (!date.cancelled && !isOver(date)) {
    await tellOfDuty(
      tx,
      found,
      'released',
      duty.userIds.filter((id) => id !== actorId),
    );
  }
  await emitPeopleChanged(tx, date.event);
}

export async function removeDuty(tx: WriteTx, viewer: Viewer, id: number): Promise<void> {
  await deleteDuty(tx, await dutyRunBy(tx, viewer, id), viewer.userId);
}
