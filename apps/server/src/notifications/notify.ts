import type { Notice, Phrase } from '@rookery/protocol';
import { sql } from 'kysely';
import { anyOf, json, type WriteTx, word } from '../platform/index.ts';
import { dispatchSoon } from './push/dispatch.ts';

export interface News extends Pick<Notice, 'kind' | 'url'> {
  title: Phrase | string;
  body: Phrase | string;
  userIds: number[];
  start?: Notice['start'];
  /** Each person is told once for each key, such as `reminder:12:2027-05-08T14:30`. */
  key: string;
  /** After this it stays in the inbox, but is no longer worth a push or a mail. */
  expiresAt?: Date;
}

/**
 * Puts a notice in people's inboxes, from where it goes on by push or mail. It leaves out bots and
 * closed accounts, and returns those who were told now.
 */
export async function notify(tx: WriteTx, news: News): Promise<number[]> {
  if (news.userIds.length === 0) return [];
  const { userIds, key, kind, title, body, url, start = null, expiresAt = null } = news;
  const text = (given: Phrase | string): string =>
    typeof given === 'string' ? given : word(given);
  const data = (given: Phrase | string): unknown => json(typeof given === 'string' ? null : given);
  const id = tx.nextId();
  const { rows } = await sql<{ userId: number }>`
    insert into notices (user_id, id, key, kind, title, body, url, start, expires_at,
      title_phrase, body_phrase)
    select id, ${id}, ${key}, ${kind}, ${text(title)}, ${text(body)}, ${url}, ${start}, ${expiresAt},
      ${data(title)}, ${data(body)}
    from users
    where tenant_id = ${tx.tenantId} and id = any(${userIds}) and status = 'active' and not is_bot
    on conflict do nothing returning user_id
  `.execute(tx.db);
  const told = rows.map(({ userId }) => userId);
  if (told.length === 0) return [];
  tx.emit('notice:new', { userIds: told }, id);
  dispatchSoon(tx);
  return told;
}

/** Takes back the notices with these keys, for when their subject is gone. */
export async function withdrawNotices({ db }: WriteTx, keys: string[]): Promise<void> {
  if (keys.length > 0) await db.deleteFrom('notices').where('key', 'in', keys).execute();
}

/** Keeps what these people were told of an event, and has since changed, from still being sent. */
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
    // News of a whole series has no end, and a change to one of its dates does not replace it.
    .where('expiresAt', 'is not', null)
    .execute();
}
