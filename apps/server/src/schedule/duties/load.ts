import type { Duty } from '@rookery/protocol';
import { anyOf, refusal, type Tx } from '../../platform/index.ts';
import { isFamilyInvited, runsEvent, type Viewer } from '../access.ts';
import { type RecordedDate, recordedDateById } from '../date-rows.ts';

export interface DutyOnDate {
  duty: Duty;
  date: RecordedDate;
}

export function kindOf({ driverId }: Duty): 'task' | 'lift' {
  return driverId === null ? 'task' : 'lift';
}

/** Reads the duties of these dates in one query, each date's in the order of their making. */
export async function loadDuties(
  { db }: Tx,
  dates: RecordedDate[],
): Promise<(dateId: number) => Duty[]> {
  if (dates.length === 0) return () => [];
  const rows = await db
    .selectFrom('duties')
    .select(['dateId', 'id', 'title', 'places', 'driverId', 'userIds'])
    .where('dateId', '=', anyOf(dates.map(({ dateId }) => dateId)))
    .orderBy('id')
    .execute();
  const byDate = Map.groupBy(rows, ({ dateId }) => dateId);
  return (dateId) => (byDate.get(dateId) ?? []).map(({ dateId: _, ...duty }) => duty);
}

export async function dutySeenBy(tx: Tx, viewer: Viewer, id: number): Promise<DutyOnDate> {
  const duty = await tx.db.selectFrom('duties').selectAll().where('id', '=', id).executeTakeFirst();
  const date = duty && (await recordedDateById(tx, duty.dateId));
  if (!duty || !date || !(viewer.manages || isFamilyInvited(viewer, date.event)))
    throw refusal('duty.notFound');
  return { duty, date };
}

export function runsDuty(viewer: Viewer, { duty, date }: DutyOnDate): boolean {
  return duty.driverId === viewer.userId || runsEvent(viewer, date.event);
}
