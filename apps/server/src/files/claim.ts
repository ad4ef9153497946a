import type { Message, Upload } from '@rookery/protocol';
import { anyOf, refusal, type Tx, type WriteTx } from '../platform/index.ts';
import { toUpload } from './present.ts';
import type { Use } from './tables.ts';

export interface PendingUpload {
  userId: number;
  upload: Upload;
}

export async function pendingUploads(tx: Tx, ids: number[]): Promise<Map<number, PendingUpload>> {
  if (ids.length === 0) return new Map();
  const rows = await tx.db
    .selectFrom('uploads')
    .selectAll()
    .where('id', '=', anyOf(ids))
    .where('use', '=', 'pending')
    .execute();
  return new Map(rows.map((row) => [row.id, { userId: row.userId, upload: toUpload(row) }]));
}

/** Keeps pending uploads from the sweep, until they are discarded. */
export async function claimUploads(
  { db }: WriteTx,
  ids: number[],
  claim: { use: Exclude<Use, 'pending' | 'discarded'>; messageId?: number },
): Promise<void> {
  const { numUpdatedRows } = await db
    .updateTable('uploads')
    .set(claim)
    .where('id', '=', anyOf(ids))
    .where('use', '=', 'pending')
    .executeTakeFirstOrThrow();
  if (numUpdatedRows < ids.length) throw refusal('upload.notFound');
}

export async function attachUploads(tx: WriteTx, messages: Message[]): Promise<void> {
  await Promise.all(
    messages.flatMap(({ id: messageId, attachments }) => {
      const ids = attachments?.map(({ id }) => id);
      return ids ? claimUploads(tx, ids, { use: 'message', messageId }) : [];
    }),
  );
}
