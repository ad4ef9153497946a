import type { Notice, Phrase } from '@rookery/protocol';
import { sql } from 'kysely';
import { hasAddressSql } from '../people/index.ts';
import { anyOf, json, type WriteTx, word } from '../platform/index.ts';
import { dispatchSoon } from './push/dispatch.ts';

export interface NewNotice extends Pick<Notice, 'kind' | 'url'> {
  title: Phrase;
  body: Phrase;
  userIds: number[];
  start?: Notice['start'];
  /** Each person is notified once for each key, such as `reminder:12:2027-05-08T14:30`. */
  key: string;
  /** After this it stays in the inbox, but is no longer worth a push or a mail. */
  expiresAt?: Date;
}

/**
 * Puts a notice in people's inboxes, from where it goes on by push or mail. It leaves out bots,
 * closed accounts and children who cannot sign in, and returns the people who were notified now.
 * Those in `ownTitles` get that title in place of the common one.
 */
export async function notify(
  tx: WriteTx,
  notice: NewNotice,
  ownTitles: Map<number, Phrase> = new Map(),
): Promise<number[]> {
  if (notice.userIds.length === 0) return [];
  const { userIds, key, kind, title, body, url, start = null, expiresAt = null } = notice;
  const id = tx.nextId();
  const titles = [...ownTitles].map(([userId, phrase]) => ({ userId, phrase, text: word(phrase) }));
  const { rows } = await sql<{ userId: number }>`
    insert into notices (user_id, id, key, kind, title, body, url, start, expires_at,
      title_phrase, body_phrase)
    select id, ${id}, ${key}, ${kind}, coalesce(own.text, ${word(title)}), ${word(body)}, ${url},
      ${start}, ${expiresAt}, coalesce(own.phrase, ${json(title)}), ${json(body)}
    from users
    left join jsonb_to_recordset(${json(titles)}) as own ("userId" bigint, phrase jsonb, text text)
      on own."userId" = id
    where tenant_id = ${tx.tenantId} and id = any(${userIds}) and status = 'active' and not is_bot
      and ${sql.raw(hasAddressSql('users'))}
    on conflict do nothing returning user_id
  `.execute(tx.db);
  const notifiedIds = rows.map(({ userId }) => userId);
  if (notifiedIds.length === 0) return [];
  tx.emit('notice:new', { userIds: notifiedIds }, id);
  dispatchSoon(tx);
  return notifiedIds;
}

/** Takes back the notices with these keys, for when their subject is gone. */
export async function withdrawNotices({ db }: WriteTx, keys: string[]): Promise<void> {
  if (keys.length > 0) await db.deleteFrom('notices').where('key', 'in', keys).execute();
}

/** Stops these people's earlier notices about an event from being sent, now that it has changed. */
export async function outdateNotices(
  { db }: WriteTx,
  userIds: number[],
  url: string,
): Promise<void> {
  await db
    .updateTable('notices')
    .set({ expiresAt: sql`now()` })
    .where('createdAt', '>', sql<Date>`now() - interval '1 day'`)
    .where('userId', '=', anyOf(userIds))
    .where('kind', '=', 'event')
    .where('url', '=', url)
    // A notice about a whole series has no end, and a change to one of its dates does not replace it.
    .where('expiresAt', 'is not', null)
    .execute();
}
