import { notFound } from '@rookery/protocol';
import { memberships } from '../conversations/access.ts';
import type { Tx } from '../../platform/index.ts';
import type { UploadRow } from '../../files/index.ts';

async function maySee(tx: Tx, userId: number, upload: UploadRow): Promise<boolean> {
  if (upload.use === 'pending') return upload.userId === userId;
  if (upload.use !== 'message') return upload.use !== 'discarded';
  const readable = await memberships(tx)
    .innerJoin('messages', 'messages.groupId', 'groups.id')
    .select('messages.id')
    .where('messages.id', '=', upload.messageId)
    .where('groupMembers.userId', '=', userId)
    .whereRef('messages.id', '>=', 'visibleFrom')
    .executeTakeFirst();
  return readable !== undefined;
}

export async function uploadSeenBy(tx: Tx, userId: number, id: number): Promise<UploadRow> {
  const upload = await tx.db
    .selectFrom('uploads')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirst();
  if (!upload || !(await maySee(tx, userId, upload))) throw notFound('file');
  return upload;
}
