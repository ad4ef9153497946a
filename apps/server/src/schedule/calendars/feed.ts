import { manages } from '@rookery/protocol';
import {
  type Config,
  deriveSecret,
  isSameSecret,
  newSecret,
  refusal,
  type Tx,
} from '../../platform/index.ts';
import { type Viewer, viewerOf } from '../access.ts';

/**
 * The token is derived and not stored, so that it can be shown again and a copy of the rows gives
 * none away.
 */
function tokenOf(config: Config, tenantId: number, userId: number, salt: string): string {
  return `${userId}.${deriveSecret(config, `feed:${tenantId}:${userId}:${salt}`)}`;
}

export async function feedPathOf(tx: Tx, config: Config, userId: number): Promise<string | null> {
  const feed = await tx.db
    .selectFrom('calendarFeeds')
    .select('salt')
    .where('userId', '=', userId)
    .executeTakeFirst();
  if (!feed) return null;
  return `/api/schedule/feed.ics?token=${tokenOf(config, tx.tenantId, userId, feed.salt)}`;
}

export async function revokeFeed({ db }: Tx, userId: number): Promise<void> {
  await db.deleteFrom('calendarFeeds').where('userId', '=', userId).execute();
}

export async function renewFeed(tx: Tx, userId: number): Promise<void> {
  await revokeFeed(tx, userId);
  await tx.db.insertInto('calendarFeeds').values({ userId, salt: newSecret() }).execute();
}

/** Finds the owner of a feed, with the rights that they have today. */
export async function feedReaderOf(tx: Tx, config: Config, token: string): Promise<Viewer> {
  const userId = Number(/^(\d{1,15})\./.exec(token)?.[1] ?? 0);
  const owner = await tx.db
    .selectFrom('calendarFeeds')
    .innerJoin('users', 'users.id', 'calendarFeeds.userId')
    .select(['salt', 'role', 'inManagingGroup'])
    .where('userId', '=', userId)
    .where('status', '=', 'active')
    .executeTakeFirst();
  if (!owner || !isSameSecret(token, tokenOf(config, tx.tenantId, userId, owner.salt))) {
    throw refusal('calendarFeed.notFound');
  }
  return viewerOf(tx, { userId, manages: manages(owner) });
}
