import { limits } from '@rookery/protocol';
import { notifyWithGuardians } from '../../notifications/index.ts';
import { refusal, type WriteTx } from '../../platform/index.ts';
import { type EventDate, MINUTE, takesAnswers } from '../event.ts';
import { noticeOf } from '../notices.ts';
import { loadAttendees } from './attendees.ts';

/**
 * Returns how many were notified. The pause also keeps a repeated request from notifying them
 * twice.
 */
export async function nudge(tx: WriteTx, actorId: number, date: EventDate): Promise<number> {
  if (!takesAnswers(date)) throw refusal('nudge.answersClosed');
  const silent = (await loadAttendees(tx, date)).filter(
    ({ userId, standing }) => standing === null && userId !== actorId,
  );
  if (silent.length === 0) return 0;

  const sentAt = new Date();
  const longAgo = new Date(sentAt.getTime() - limits.nudgeMinutes * MINUTE);
  await tx.db.deleteFrom('nudges').where('sentAt', '<=', longAgo).execute();
  const isFirst = await tx.db
    .insertInto('nudges')
    .values({ eventId: date.event.id, recurrenceId: date.recurrenceId, sentAt })
    .onConflict((conflict) => conflict.doNothing())
    .returning('eventId')
    .executeTakeFirst();
  if (!isFirst) {
    throw refusal('nudge.tooSoon', { minutes: limits.nudgeMinutes });
  }
  const notified = await notifyWithGuardians(
    tx,
    {
      ...noticeOf(date, 'nudge', 'eventNotice.nudge', sentAt.getTime()),
      userIds: silent.map(({ userId }) => userId),
    },
    actorId,
  );
  return notified.length;
}
