import { limits, type Message, mayMentionEveryone } from '@rookery/protocol';
import { sql } from 'kysely';
import { hasAddressSql } from '../../people/index.ts';
import { json, refusal, type Tx, type WriteTx } from '../../platform/index.ts';
import { requireChangeable, type VisibleMessage } from '../messages/access.ts';
import { revise } from '../messages/revise.ts';
import { memberRows, seenByMember } from '../visibility.ts';

type Announcement = NonNullable<Message['announcement']>;

declare module '../../platform/database/tables.ts' {
  interface Tables {
    /** The messages that have been announcements, so that finding them reads no others. */
    announcements: TenantRow & { messageId: number };
  }
}

declare module '../../platform/changes/write-tx.ts' {
  interface DomainEvents {
    /** These people are to be reminded that they have not confirmed an announcement. */
    announcementNudged: { message: Message; userIds: number[]; occasion: string };
  }
}

function announcementOf({ announcement }: Message): Announcement {
  if (!announcement) throw refusal('announcement.notFound');
  return announcement;
}

/** Asking everyone to confirm calls for their attention just as mentioning everyone does. */
function requireMayAsk({ me }: VisibleMessage): void {
  if (!mayMentionEveryone(me, me)) throw refusal('announcement.forbidden');
}

export async function ask(tx: WriteTx, visible: VisibleMessage): Promise<void> {
  const { message, me } = visible;
  requireMayAsk(visible);
  requireChangeable(message);
  if (message.userId !== me.userId) throw refusal('announcement.ownOnly');
  if (message.announcement) return;
  await tx.db
    .insertInto('announcements')
    .values({ messageId: message.id })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  await revise(tx, message.id, { announcement: json({ confirmedIds: [] }) });
}

export async function stopAsking(tx: WriteTx, visible: VisibleMessage): Promise<void> {
  requireMayAsk(visible);
  if (visible.message.announcement)
    await revise(tx, visible.message.id, { announcement: json(null) });
}

export async function confirm(tx: WriteTx, { message, me }: VisibleMessage): Promise<void> {
  const announcement = announcementOf(message);
  if (me.userId === message.userId || announcement.confirmedIds.includes(me.userId)) return;
  const confirmedIds = [...announcement.confirmedIds, me.userId];
  await revise(tx, message.id, { announcement: json({ ...announcement, confirmedIds }) });
}

/** Lists, by name, the people who can read the announcement today and have not confirmed it. */
export async function unconfirmedIds(tx: Tx, visible: VisibleMessage): Promise<number[]> {
  requireMayAsk(visible);
  const { message } = visible;
  const exempt = [message.userId, ...announcementOf(message).confirmedIds];
  const { rows } = await sql<{ id: number }>`
    select users.id from ${memberRows}
    join messages m on ${seenByMember}
    join users on (users.tenant_id, users.id) = (gm.tenant_id, gm.user_id)
    where m.tenant_id = ${tx.tenantId} and m.id = ${message.id} and users.id <> all(${exempt})
      and users.status = 'active' and not users.is_bot and ${sql.raw(hasAddressSql('users'))}
    order by users.first_name, users.last_name
  `.execute(tx.db);
  return rows.map(({ id }) => id);
}

/** Returns how many were reminded. */
export async function nudge(tx: WriteTx, visible: VisibleMessage): Promise<number> {
  const { message, me } = visible;
  const userIds = (await unconfirmedIds(tx, visible)).filter((id) => id !== me.userId);
  if (userIds.length === 0) return 0;
  const announcement = announcementOf(message);
  const minutes = limits.nudgeMinutes;
  if (announcement.nudgedAt && Date.now() - Date.parse(announcement.nudgedAt) < minutes * 60_000) {
    throw refusal('nudge.tooSoon', { minutes });
  }
  const nudgedAt = new Date().toISOString();
  await revise(tx, message.id, { announcement: json({ ...announcement, nudgedAt }) });
  await tx.announce('announcementNudged', { message, userIds, occasion: nudgedAt });
  return userIds.length;
}

export async function eraseConfirmations(tx: WriteTx, userId: number): Promise<void> {
  const confirmed = await tx.db
    .selectFrom('messages')
    .select(['id', 'announcement'])
    .where('id', 'in', tx.db.selectFrom('announcements').select('messageId'))
    .where(sql<boolean>`announcement @> ${json({ confirmedIds: [userId] })}`)
    .execute();
  for (const { id, announcement } of confirmed) {
    const confirmedIds = announcement?.confirmedIds.filter((each) => each !== userId) ?? [];
    await revise(tx, id, { announcement: json({ ...announcement, confirmedIds }) });
  }
}
