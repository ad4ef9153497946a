import type { WriteTx } from '../platform/index.ts';

/** Lets `notify` reach again those who have read the notice with this key, and only those. */
export async function withdrawReadNotices({ db }: WriteTx, key: string): Promise<void> {
  await db.deleteFrom('notices').where('key', '=', key).where('readAt', 'is not', null).execute();
}
