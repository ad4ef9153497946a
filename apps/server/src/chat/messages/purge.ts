import { discardUploads } from '../../files/index.ts';
import type { WriteTx } from '../../platform/index.ts';
import { forgetThreads } from '../threads/recount.ts';

const CHUNK = 2000;

/**
 * Removes a conversation's oldest messages with their files, leaving no tombstone and logging nothing.
 * Says whether there may be more. With `before`, it stops at messages of that time.
 */
export async function purgeMessages(tx: WriteTx, groupId: number, before?: Date): Promise<boolean> {
  const oldest = tx.db
    .selectFrom('messages')
    .select('id')
    .where('groupId', '=', groupId)
    .orderBy('id')
    .limit(CHUNK);
  const purging = tx.db
    .deleteFrom('messages')
    .where('id', 'in', oldest)
    .returning(['id', 'threadId']);
  const purged = await (before ? purging.where('createdAt', '<', before) : purging).execute();
  const ids = purged.map(({ id }) => id);
  await discardUploads(tx, 'messageId', ids);
  await forgetThreads(tx, groupId, purged);
  return purged.length === CHUNK;
}
