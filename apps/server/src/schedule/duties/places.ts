import { manages } from '@rookery/protocol';
import { sql } from 'kysely';
import { phraseOf, refusal, type Tx, type WriteTx } from '../../platform/index.ts';
import { answersFor, isFamilyInvited, type Viewer, viewerOf } from '../access.ts';
import {
  emitPeopleChanged,
  type RecordedDate,
  recordedDateById,
  requireAhead,
} from '../date-rows.ts';
import type { StoredEvent } from '../event.ts';
import { tell } from '../tell.ts';
import { deleteDuty } from './edit.ts';
import { type DutyOnDate, dutySeenBy, loadDuties, runsDuty } from './load.ts';
import { bookReminder, tellOfDuty } from './notices.ts';

/** A manager may lend a hand at any event, as may the invited and their guardians. */
async function mayHavePlace(tx: Tx, userId: number, event: StoredEvent): Promise<boolean> {
  const user = await tx.db
    .selectFrom('users')
    .select(['role', 'inManagingGroup'])
    .where('id', '=', userId)
    .where('status', '!=', 'deleted')
    .where('isBot', '=', false)
    .executeTakeFirst();
  if (!user) return false;
  return manages(user) || isFamilyInvited(await viewerOf(tx, { userId, manages: false }), event);
}

async function storePlaces(
  tx: WriteTx,
  { duty, date }: DutyOnDate,
  userIds: number[],
): Promise<void> {
  await tx.db.updateTable('duties').set({ userIds }).where('id', '=', duty.id).execute();
  await emitPeopleChanged(tx, date.event);
}

/** The tenant's lock orders all writes on all nodes, so the last place goes to one person. */
export async function setPlace(
  tx: WriteTx,
  viewer: Viewer,
  dutyId: number,
  userId: number,
  isTaken: boolean,
): Promise<void> {
  const found = await dutySeenBy(tx, viewer, dutyId);
  const { duty, date } = found;
  const isOwn = answersFor(viewer, userId);
  if (!isOwn && !runsDuty(viewer, found)) throw refusal('duty.changeForbidden');
  if (duty.userIds.includes(userId) === isTaken) return;
  requireAhead(date);
  if (isTaken) {
    if (userId === duty.driverId) throw refusal('duty.driverNeedsNoSeat');
    if (!(await mayHavePlace(tx, userId, date.event)))
      throw refusal('event.notInvited', { title: date.title });
    if (duty.userIds.length >= duty.places) throw refusal('duty.full', { title: duty.title });
  }

  const userIds = isTaken ? [...duty.userIds, userId] : duty.userIds.filter((id) => id !== userId);
  await storePlaces(tx, found, userIds);
  if (!isOwn) await tellOfDuty(tx, found, isTaken ? 'given' : 'released', [userId]);
  if (duty.driverId && duty.driverId !== viewer.userId) {
    await tell(
      tx,
      date,
      [duty.driverId],
      phraseOf('dutyNotice.passengers', { count: userIds.length, title: date.title }),
    );
  }
}

/** Frees the places of those who no longer take part, removes their cars, and books the reminders anew. */
export async function settleDuties(tx: WriteTx, dates: RecordedDate[]): Promise<void> {
  const dutiesOf = await loadDuties(tx, dates);
  for (const date of dates) {
    const duties = dutiesOf(date.dateId);
    if (duties.length > 0) bookReminder(tx, date);
    for (const duty of duties) {
      const stays = await Promise.all(duty.userIds.map((id) => mayHavePlace(tx, id, date.event)));
      const userIds = duty.userIds.filter((_, at) => stays[at]);
      if (duty.driverId && !(await mayHavePlace(tx, duty.driverId, date.event))) {
        await deleteDuty(tx, { duty: { ...duty, userIds }, date });
      } else if (userIds.length < duty.userIds.length) {
        await storePlaces(tx, { duty, date }, userIds);
      }
    }
  }
}

export async function eraseFromDuties(tx: WriteTx, userId: number): Promise<void> {
  const duties = await tx.db
    .selectFrom('duties')
    .selectAll()
    .where(sql<boolean>`(driver_id = ${userId} or ${userId} = any(user_ids))`)
    .execute();
  for (const duty of duties) {
    const date = await recordedDateById(tx, duty.dateId);
    if (!date) await tx.db.deleteFrom('duties').where('id', '=', duty.id).execute();
    else if (duty.driverId === userId) await deleteDuty(tx, { duty, date });
    else
      await storePlaces(
        tx,
        { duty, date },
        duty.userIds.filter((id) => id !== userId),
      );
  }
}
