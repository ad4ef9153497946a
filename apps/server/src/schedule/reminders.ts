import { planIncludes } from '@rookery/protocol';
import { type NewNotice, notifyWithGuardians, withdrawNotices } from '../notifications/index.ts';
import { type Job, mapInSlices, type WriteTx } from '../platform/index.ts';
import { isSuspended, loadWorkspace } from '../workspace/index.ts';
import { loadAnswers } from './answers.ts';
import { inviteesOf, loadParticipants } from './audience.ts';
import { type EventDate, type StoredEvent, takesAnswers } from './event.ts';
import { noticeOf } from './notices.ts';
import { nextReminderAt, remindersDue } from './reminder-times.ts';

const EVENTS_PER_WRITE = 25;

/**
 * A tenant has one job booked, for its earliest reminder, and each job books the next. Sending and
 * moving `remindAt` on are one transaction, so a job that runs twice or in vain finds nothing due.
 */
export const sendReminders: Job<{ at: number }> = {
  name: 'send-reminders',
  retries: 100,
  // The queue goes by the database's clock, and this node's may be behind it.
  run: ({ changes }, tenantId, { at }) =>
    changes.write(tenantId, (tx) => sendDue(tx, Math.max(at, Date.now()))),
};

export async function scheduleReminders(tx: WriteTx): Promise<void> {
  const first = await tx.db
    .selectFrom('events')
    .select('remindAt')
    .where('remindAt', 'is not', null)
    .orderBy('remindAt')
    .limit(1)
    .executeTakeFirst();
  if (!first?.remindAt) return;
  const at = first.remindAt.getTime();
  const startAfter = at > Date.now() ? first.remindAt : undefined;
  tx.enqueue(sendReminders, { at }, { startAfter, key: String(at) });
}

async function sendDue(tx: WriteTx, now: number): Promise<void> {
  const [{ plan }, isSilenced, events] = await Promise.all([
    loadWorkspace(tx),
    isSuspended(tx),
    tx.db
      .selectFrom('events')
      .selectAll()
      .where('remindAt', '<=', new Date(now))
      .orderBy('remindAt')
      .limit(EVENTS_PER_WRITE)
      .execute(),
  ]);
  if (events.length > 0 && planIncludes(plan, 'schedule') && !isSilenced) {
    await remind(tx, events, now);
  }
  const next = await mapInSlices(events, (event) => ({
    id: event.id,
    remindAt: nextReminderAt(event, now),
  }));
  await Promise.all(
    next.map(({ id, remindAt }) =>
      tx.db.updateTable('events').set({ remindAt }).where('id', '=', id).execute(),
    ),
  );
  await scheduleReminders(tx);
}

async function remind(tx: WriteTx, events: StoredEvent[], now: number): Promise<void> {
  const reminders = await mapInSlices(events, (event) =>
    remindersDue(event, event.remindAt?.getTime() ?? now, now),
  );
  const due = reminders
    .flat()
    .filter(({ kind, date }) => kind === 'reminder' || takesAnswers(date, now));
  const dates = due.map(({ date }) => date);
  const [people, answersTo] = await Promise.all([
    loadParticipants(tx, events),
    loadAnswers(tx, dates),
  ]);
  for (const { kind, date } of due) {
    const spared = answersTo(date).filter(
      ({ standing }) => kind === 'nudge' || standing === 'notGoing' || standing === 'waiting',
    );
    const sparedIds = new Set(spared.map(({ userId }) => userId));
    await notifyWithGuardians(tx, {
      ...reminderOf(date, kind),
      userIds: inviteesOf(people, date.event).filter((id) => !sparedIds.has(id)),
    });
  }
}

function reminderOf(date: EventDate, kind: 'nudge' | 'reminder'): Omit<NewNotice, 'userIds'> {
  return noticeOf(date, kind, `eventNotice.${kind}`, date.startAt);
}

/** Once a date has moved or is cancelled, a push that quiet hours held back must not go out. */
export function withdrawReminders(tx: WriteTx, date: EventDate): Promise<void> {
  return withdrawNotices(tx, [reminderOf(date, 'nudge').key, reminderOf(date, 'reminder').key]);
}
