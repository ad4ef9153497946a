import { describeRepeat } from '@rookery/calendar';
import { type EventCard, mention, type Scope } from '@rookery/protocol';
import { logMessage, storeMessages } from '../chat/index.ts';
import { notify, outdateNotices } from '../notifications/index.ts';
import { anyOf, literal, type WriteTx } from '../platform/index.ts';
import { inviteesOf, type Participant } from './audience.ts';
import type { EventDate } from './event.ts';
import { newsOf, whenOf } from './news.ts';

/** The verb of the line in chat, and the opening of the notice. */
const wordings = {
  scheduled: ['scheduled', 'New event:'],
  moved: ['moved', 'Moved:'],
  rescheduled: ['changed the dates of', 'New dates:'],
  relocated: ['changed the place of', 'New place:'],
  cancelled: ['cancelled', 'Cancelled:'],
  restored: ['restored', 'Back on:'],
  deleted: ['cancelled', 'Cancelled:'],
  uninvited: ['took this group off', 'No longer invited:'],
} as const;

export interface Tidings {
  deed: keyof typeof wordings;
  actorId: number;
  date: EventDate;
  scope: Scope;
  userGroupIds: number[];
}

/** Posts one line in the conversation of each of these user groups. */
export async function postInTeams(
  tx: WriteTx,
  { actorId, userGroupIds }: Pick<Tidings, 'actorId' | 'userGroupIds'>,
  deed: string,
  card?: EventCard,
): Promise<void> {
  const rooms = await tx.db
    .selectFrom('userGroups')
    .select('groupId')
    .where('id', '=', anyOf(userGroupIds))
    .execute();
  const line = {
    clientId: null,
    content: `${mention(actorId)} ${deed}`,
    system: true,
    card,
  } as const;
  await storeMessages(
    tx,
    rooms.map(({ groupId }) => logMessage(tx, { groupId, userId: actorId }, line)),
  );
}

/** Tells the invited people what happened to an event: in their conversations, and by a notice. */
export async function tell(tx: WriteTx, people: Participant[], tidings: Tidings): Promise<void> {
  const { deed, actorId, date, scope, userGroupIds } = tidings;
  const { event, recurrenceId } = date;
  const [verb, lead] = wordings[deed];
  const isSeries = event.rrule !== null && scope !== 'this';
  const card = { eventId: event.id, ...(scope !== 'all' && { recurrenceId }) };
  const extent = scope === 'following' ? `From ${whenOf(date)}` : describeRepeat(event, 'en-GB');
  const news = newsOf(date, 'event', lead, `${deed}:${event.version}`);
  const line = `${verb} “${literal(date.title)}”`;
  const isGone = deed === 'deleted' || deed === 'uninvited';

  if (isGone) {
    const dates = isSeries ? extent : whenOf(date);
    await postInTeams(tx, tidings, `${line} · ${dates}`);
  } else {
    await postInTeams(tx, tidings, line, card);
  }
  const userIds = inviteesOf(people, { ...event, userGroupIds }).filter((id) => id !== actorId);
  if (!isSeries && deed !== 'scheduled') await outdateNotices(tx, userIds, news.url);
  await notify(tx, {
    ...news,
    ...(isSeries && { body: `${news.body} · ${scope === 'all' ? extent : 'And later dates'}` }),
    ...(isGone && { url: '/schedule' }),
    ...(isSeries && { expiresAt: undefined }),
    userIds,
  });
}
