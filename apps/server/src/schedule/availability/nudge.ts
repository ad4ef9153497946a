import { ApiError, limits } from '@rookery/protocol';
import { notify } from '../../notifications/index.ts';
import type { WriteTx } from '../../platform/index.ts';
import { type EventDate, MINUTE, takesAnswers } from '../event.ts';
import { newsOf } from '../news.ts';
import { loadAttendees } from './attendees.ts';

/** Returns how many were told. The pause also keeps a repeated request from telling them twice. */
export async function nudge(tx: WriteTx, actorId: number, date: EventDate): Promise<number> {
  if (!takesAnswers(date)) throw new ApiError('CONFLICT', 'This date takes no more answers.');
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
    const pause = `${limits.nudgeMinutes} minutes`;
    throw new ApiError('CONFLICT', `They were reminded less than ${pause} ago.`);
  }
  const told = await notify(tx, {
    ...newsOf(date, 'nudge', 'Are you going?', sentAt.getTime()),
    userIds: silent.map(({ userId }) => userId),
  });
  return told.length;
}
