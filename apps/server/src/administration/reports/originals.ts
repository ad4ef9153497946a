import { limits, type ReplyOf } from '@rookery/protocol';
import { sql } from 'kysely';
import { liveCopies, readCopies } from '../../chat/index.ts';
import type { UploadRow } from '../../files/index.ts';
import { deedOf, refusal, type Tx, type WriteTx } from '../../platform/index.ts';
import { audit } from '../../workspace/index.ts';
import { reportsFor } from './access.ts';
import { requireOfficer } from './officers.ts';

function originals(tx: Tx): ReturnType<typeof liveCopies> {
  return liveCopies(tx).where('cause', '!=', 'reported');
}

/** It shows no text, and so is not audited. */
export async function listOriginals(
  tx: Tx,
  officerId: number,
): Promise<ReplyOf<'GET /api/originals'>> {
  await requireOfficer(tx, officerId);
  const rows = await originals(tx)
    .select([
      'groupId',
      sql<string>`(array_agg(group_name order by id desc))[1]`.as('groupName'),
      sql<number[]>`array_agg(distinct (message->>'userId')::bigint)`.as('authorIds'),
      sql<number>`count(*)`.as('count'),
      sql<Date>`max(created_at)`.as('latestAt'),
    ])
    .groupBy('groupId')
    .orderBy('latestAt', 'desc')
    .execute();
  return { conversations: rows.map((row) => ({ ...row, latestAt: row.latestAt.toISOString() })) };
}

export async function readOriginals(
  tx: WriteTx,
  officerId: number,
  { groupId, before }: { groupId: number; before?: number },
): Promise<ReplyOf<'GET /api/originals/:groupId'>> {
  await requireOfficer(tx, officerId);
  const all = originals(tx).where('groupId', '=', groupId).orderBy('id', 'desc');
  const found = await readCopies(
    (before ? all.where('id', '<', before) : all).limit(limits.reportPage + 1),
  );
  const page = found.slice(0, limits.reportPage);
  const userIds = [...new Set(page.map(({ message }) => message.userId))];
  if (page.length > 0)
    await audit(tx, officerId, deedOf('original.read', { authors: { userIds } }));
  return { originals: page, hasMore: found.length > page.length };
}

/** An attachment of a report that this person may read, or of an original, which is audited. */
export async function copiedFileFor(
  tx: WriteTx,
  officerId: number,
  { id, uploadId }: { id: number; uploadId: number },
): Promise<UploadRow> {
  const reports = await reportsFor(tx, officerId);
  const [[copy], report, upload] = await Promise.all([
    readCopies(liveCopies(tx).where('id', '=', id)),
    reports.select('id').where('copyId', '=', id).executeTakeFirst(),
    tx.db
      .selectFrom('uploads')
      .selectAll()
      .where('id', '=', uploadId)
      .where('use', '=', 'message')
      .executeTakeFirst(),
  ]);
  const isAttached = copy?.message.attachments?.some((file) => file.id === uploadId);
  if (!copy || !upload || !isAttached) throw refusal('file.notFound');
  if (copy.cause !== 'reported') {
    await requireOfficer(tx, officerId);
    const author = { userId: copy.message.userId };
    await audit(tx, officerId, deedOf('original.fileRead', { author }));
  } else if (!report) throw refusal('file.notFound');
  return upload;
}
