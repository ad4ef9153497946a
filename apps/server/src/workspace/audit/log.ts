import type { Parsed, ReplyOf } from '@rookery/protocol';
import { type Tx, wordStored } from '../../platform/index.ts';

export async function auditLog(
  { db }: Tx,
  { before = Number.MAX_SAFE_INTEGER, limit }: Parsed<'GET /api/audit', 'query'>,
): Promise<ReplyOf<'GET /api/audit'>> {
  const rows = await db
    .selectFrom('auditEntries')
    .select(['id', 'actorId', 'action', 'deed', 'phrase', 'createdAt'])
    .where('id', '<', before)
    .orderBy('id', 'desc')
    .limit(limit + 1)
    .execute();
  return {
    entries: rows.slice(0, limit).map(({ phrase, ...row }) => ({
      ...row,
      deed: wordStored(phrase, row.deed),
      createdAt: row.createdAt.toISOString(),
    })),
    hasMore: rows.length > limit,
  };
}
