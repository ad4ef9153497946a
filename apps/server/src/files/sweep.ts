import { anyOf, type Job, type WriteTx } from '../platform/index.ts';
import { copiesOf, objectKey, type UploadRow } from './present.ts';

const HOUR_MS = 3_600_000;
const PENDING_MS = 24 * HOUR_MS;
const CHUNK = 50;

/** Discarding comes first and under the lock, so that nothing can claim a file that is going. */
async function takeUnused({ db }: WriteTx): Promise<UploadRow[]> {
  await db
    .updateTable('uploads')
    .set({ use: 'discarded' })
    .where('use', '=', 'pending')
    .where('createdAt', '<', new Date(Date.now() - PENDING_MS))
    .execute();
  return db.selectFrom('uploads').selectAll().where('use', '=', 'discarded').limit(CHUNK).execute();
}

/** Removes the files that nothing refers to. A row goes only after its files have. */
export const sweepUploads: Job = {
  name: 'uploads.sweep',
  retries: 100,
  async run({ changes, storage }, tenantId) {
    for (let rows = await changes.write(tenantId, takeUnused); rows.length > 0; ) {
      await Promise.all(
        rows.flatMap((row) => copiesOf(row).map((copy) => storage.delete(objectKey(row, copy)))),
      );
      const ids = rows.map(({ id }) => id);
      rows = await changes.write(tenantId, async (tx) => {
        await tx.db.deleteFrom('uploads').where('id', '=', anyOf(ids)).execute();
        return takeUnused(tx);
      });
    }
  },
};

/** Books a sweep for when an upload made now has expired. An hour's uploads share one. */
export function sweepLater(tx: WriteTx): void {
  const hour = Math.ceil((Date.now() + PENDING_MS) / HOUR_MS) + 1;
  tx.enqueue(sweepUploads, {}, { startAfter: new Date(hour * HOUR_MS), key: String(hour) });
}

/** Nobody can fetch these files from now on, and a job removes them. */
export async function discardUploads(
  tx: WriteTx,
  by: 'id' | 'messageId',
  ids: number[],
): Promise<void> {
  const { numUpdatedRows } = await tx.db
    .updateTable('uploads')
    .set({ use: 'discarded', name: '', messageId: null })
    .where(by, '=', anyOf(ids))
    .executeTakeFirstOrThrow();
  if (numUpdatedRows > 0n) tx.enqueue(sweepUploads, {});
}

/** A logo belongs to the workspace, whoever uploaded it. */
export async function discardUploadsOf(tx: WriteTx, userId: number): Promise<void> {
  const own = await tx.db
    .selectFrom('uploads')
    .select('id')
    .where('userId', '=', userId)
    .where('use', '!=', 'brand')
    .execute();
  const ids = own.map(({ id }) => id);
  await discardUploads(tx, 'id', ids);
}
