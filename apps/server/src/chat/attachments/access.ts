import type { UploadRow } from '../../files/index.ts';
import { refusal, type Tx } from '../../platform/index.ts';
import { findVisibleMessage } from '../messages/access.ts';

async function maySee(tx: Tx, userId: number, upload: UploadRow): Promise<boolean> {
  if (upload.use === 'pending') return upload.userId === userId;
  if (upload.use !== 'message') return upload.use !== 'discarded';
  return (
    upload.messageId !== null &&
    (await findVisibleMessage(tx, userId, upload.messageId)) !== undefined
  );
}

export async function requireVisibleUpload(tx: Tx, userId: number, id: number): Promise<UploadRow> {
  const upload = await tx.db
    .selectFrom('uploads')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirst();
  if (!upload || !(await maySee(tx, userId, upload))) throw refusal('file.notFound');
  return upload;
}
