import { limits } from '@rookery/protocol';
import { sql } from 'kysely';
import { loadMessages, memberRows, mentionsMember, newToMember } from '../chat/index.ts';
import { byId, type Job, phraseOf, type Tx, type WriteTx, word } from '../platform/index.ts';
import { levelOfMember } from './conditions.ts';
import { createMailer, MAILS_PER_TURN, mailBatch, shuffled, takesMail } from './mailer.ts';
import { loadWording, shorten } from './wording.ts';

/** A message counts as missed once it has been unread for this long. */
export const DIGEST_WAIT_MINUTES = 15;
const EVERY_MS = 30 * 60_000;
const QUOTED = 20;
const missedSince = sql<Date>`now() - make_interval(mins => ${DIGEST_WAIT_MINUTES})`;

interface Missed {
  userId: number;
  email: string;
  /** Oldest first. */
  messageIds: number[];
}

/** With the read position, it bounds how far back a conversation has to be searched. */
const threadsReadUpTo = sql`(select min(f.last_read_id) from thread_follows f
  where (f.tenant_id, f.user_id, f.group_id) = (gm.tenant_id, gm.user_id, gm.group_id)
    and f.following and f.last_reply_id > f.last_read_id)`;

async function findMissedMessages({ db, tenantId }: Tx): Promise<Missed[]> {
  const unread = sql`select m.id, m.created_at from messages m
    where ${newToMember} and not m.system and m.id > coalesce(digested_id, 0)
      and m.id > least(gm.last_read_id, ${threadsReadUpTo})`;
  const { rows } = await sql<Missed>`
    select u.id as user_id, email, array_agg(missed.id order by missed.id) as message_ids
    from users u
    left join notification_settings n on (n.tenant_id, n.user_id) = (u.tenant_id, u.id)
    join (${memberRows}) on (gm.tenant_id, gm.user_id) = (u.tenant_id, u.id),
    lateral (
      ${unread} and ${mentionsMember}
      union ${unread} and g.type = 'direct' and ${levelOfMember} = 'all'
    ) missed
    where u.tenant_id = ${tenantId} and ${takesMail} and ${levelOfMember} <> 'muted'
      and not exists (
        select from push_subscriptions s where (s.tenant_id, s.user_id) = (u.tenant_id, u.id))
      and missed.created_at > now() - interval '1 day'
    group by u.id, email having min(missed.created_at) <= ${missedSince}
    order by ${shuffled} limit ${MAILS_PER_TURN}
  `.execute(db);
  return rows;
}

/**
 * Messages may follow a recent one without ordering a digest, so any recent one calls for another.
 */
async function scheduleNextDigest(tx: WriteTx): Promise<void> {
  const newest = await tx.db
    .selectFrom('messages')
    .select(
      sql<boolean>`created_at > now() - make_interval(secs => ${EVERY_MS / 1000})`.as('isRecent'),
    )
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst();
  if (newest?.isRecent) scheduleDigest(tx);
}

/** Mails people without push the mentions and direct messages that they have not read. */
export const digest: Job = {
  name: 'notifications.digest',
  async run(platform, tenantId) {
    const { database, changes } = platform;
    const { people, messages, wording } = await database.read(tenantId, async (tx) => {
      const people = await findMissedMessages(tx);
      const messages = await loadMessages(
        tx,
        people.flatMap(({ messageIds }) => messageIds.slice(-QUOTED)),
      );
      return { people, messages: byId(messages), wording: await loadWording(tx, { messages }) };
    });

    const send = await createMailer(platform, tenantId);
    const again = await mailBatch(people, async ({ userId, email, messageIds }) => {
      const items = messageIds.slice(-QUOTED).flatMap((id) => {
        const message = messages.get(id);
        if (!message) return [];
        const { title, body, url } = wording.ofMessage(message);
        return {
          title,
          body: shorten(body, limits.pushCharacters),
          url: `${url}${url.includes('?') ? '&' : '?'}m=${id}`,
        };
      });
      const count = messageIds.length;
      const subject = word(phraseOf('digest.subject', { count }));
      await send({ userId, email, subject, items });
      const digested = { digestedId: messageIds.at(-1) };
      await database.transact(tenantId, ({ db }) =>
        db
          .insertInto('notificationSettings')
          .values({ userId, ...digested })
          .onConflict((old) => old.columns(['tenantId', 'userId']).doUpdateSet(digested))
          .execute(),
      );
    });
    await changes.write(tenantId, async (tx) => {
      if (again === 'now') tx.enqueue(digest, {}, { key: 'rest' });
      else if (again === 'later') scheduleDigest(tx);
      else await scheduleNextDigest(tx);
    });
  },
};

export function scheduleDigest(tx: WriteTx): void {
  tx.enqueue(digest, {}, { key: 'digest', startAfter: new Date(Date.now() + EVERY_MS) });
}
