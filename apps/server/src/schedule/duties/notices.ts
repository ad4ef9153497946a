import { planIncludes } from '@rookery/protocol';
import { type Job, phraseOf, type WriteTx } from '../../platform/index.ts';
import { isSuspended, loadWorkspace } from '../../workspace/index.ts';
import { type RecordedDate, recordedDateById } from '../date-rows.ts';
import { DAY, isOver } from '../event.ts';
import { MORNING } from '../reminder-times.ts';
import { tell } from '../tell.ts';
import { type DutyOnDate, kindOf, loadDuties } from './load.ts';

export function tellOfDuty(
  tx: WriteTx,
  { duty, date }: DutyOnDate,
  news: 'given' | 'released' | 'reminder',
  userIds: number[],
): Promise<void> {
  const title = phraseOf(`dutyNotice.${news}`, {
    kind: kindOf(duty),
    duty: duty.title,
    title: date.title,
  });
  const once = { kind: 'reminder', occasion: `${duty.id}:${date.startAt}` } as const;
  return tell(tx, date, userIds, title, news === 'reminder' ? once : {});
}

/** The day before leaves time to buy the oranges, which the event's own reminder does not. */
function dueAt({ startAt, allDay }: RecordedDate): number {
  return Date.parse(startAt) - DAY + (allDay ? MORNING : 0);
}

/** A job for a time that the date has left since finds nothing due, and a repeated one tells nobody. */
export const remindOfDuties: Job<{ dateId: number; at: number }> = {
  name: 'duties.remind',
  retries: 100,
  run: ({ changes }, tenantId, { dateId, at }) =>
    changes.write(tenantId, async (tx) => {
      const [date, { plan }, isSilenced] = await Promise.all([
        recordedDateById(tx, dateId),
        loadWorkspace(tx),
        isSuspended(tx),
      ]);
      if (!date || dueAt(date) !== at || date.cancelled || isOver(date)) return;
      if (isSilenced || !planIncludes(plan, 'schedule')) return;
      for (const duty of (await loadDuties(tx, [date]))(dateId)) {
        const driverIds = duty.driverId && duty.userIds.length > 0 ? [duty.driverId] : [];
        await tellOfDuty(tx, { duty, date }, 'reminder', [...duty.userIds, ...driverIds]);
      }
    }),
};

export function bookReminder(tx: WriteTx, date: RecordedDate): void {
  const { dateId } = date;
  const at = dueAt(date);
  if (at > Date.now())
    tx.enqueue(
      remindOfDuties,
      { dateId, at },
      { startAfter: new Date(at), key: `${dateId}:${at}` },
    );
}
