import type { EventCard, Phrase, Scope } from '@rookery/protocol';
import { logLine, storeMessages } from '../chat/index.ts';
import { notifyWithGuardians, outdateNotices } from '../notifications/index.ts';
import { guardianIdsOf } from '../people/index.ts';
import { anyOf, phraseOf, type WriteTx } from '../platform/index.ts';
import { inviteesOf, type Participant } from './audience.ts';
import type { EventDate } from './event.ts';
import { noticeBodyOf, noticeOf, timeValuesOf } from './notices.ts';

/** An announcement says what happened to an event, and which teams should hear of it. */
export interface Announcement {
  change:
    | 'scheduled'
    | 'moved'
    | 'rescheduled'
    | 'relocated'
    | 'meetingMoved'
    | 'cancelled'
    | 'restored'
    | 'deleted'
    | 'uninvited';
  actorId: number;
  date: EventDate;
  scope: Scope;
  teamIds: number[];
}

/** Posts one line in the conversation of each of these teams. */
export async function postInTeams(
  tx: WriteTx,
  { actorId, teamIds }: Pick<Announcement, 'actorId' | 'teamIds'>,
  line: Phrase,
  card?: EventCard,
): Promise<void> {
  const teams = await tx.db
    .selectFrom('userGroups')
    .select('groupId')
    .where('id', '=', anyOf(teamIds))
    .execute();
  await storeMessages(
    tx,
    teams.map(({ groupId }) => logLine(tx, { groupId, userId: actorId }, line, card)),
  );
}

/** Tells the invited people what happened to an event: in their conversations, and by a notice. */
export async function announceChange(
  tx: WriteTx,
  people: Participant[],
  announcement: Announcement,
): Promise<void> {
  const { change, actorId, date, scope, teamIds } = announcement;
  const { event, recurrenceId } = date;
  const isSeries = event.rrule !== null && scope !== 'this';
  const extent = isSeries ? scope : 'this';
  const values = { actor: { userId: actorId }, title: date.title };
  const isGone = change === 'deleted' || change === 'uninvited';

  if (isGone) {
    // These readers can no longer open the event, so the line gives its dates in place of a card.
    const line = phraseOf(`event.${change}`, { ...values, ...timeValuesOf(date, extent) });
    await postInTeams(tx, announcement, line);
  } else {
    const card = { eventId: event.id, ...(scope !== 'all' && { recurrenceId }) };
    const reason = change === 'cancelled' && date.cancelReason;
    const line = reason
      ? phraseOf('event.cancelledBecause', { ...values, reason })
      : phraseOf(`event.${change}`, values);
    await postInTeams(tx, announcement, line, card);
  }

  const titleKind = `eventNotice.${change === 'deleted' ? 'cancelled' : change}` as const;
  const notice = noticeOf(date, 'event', titleKind, `${change}:${event.version}`);
  const userIds = inviteesOf(people, { ...event, userGroupIds: teamIds });
  if (!isSeries && change !== 'scheduled') {
    const toldIds = [...userIds, ...(await guardianIdsOf(tx, userIds))];
    await outdateNotices(
      tx,
      toldIds.filter((id) => id !== actorId),
      notice.url,
    );
  }
  await notifyWithGuardians(
    tx,
    {
      ...notice,
      ...(isSeries && { body: noticeBodyOf(date, extent), expiresAt: undefined }),
      ...(isGone && { url: '/schedule' }),
      userIds,
    },
    actorId,
  );
}
