import { limits, type Parsed, type ReplyOf, type Report } from '@rookery/protocol';
import type { Selectable, SelectQueryBuilder } from 'kysely';
import { liveCopies, readCopies } from '../../chat/index.ts';
import { anyOf, byId, refusal, type Tables, type Tx } from '../../platform/index.ts';
import { loadOfficers, officersFor } from './officers.ts';

export type ReportRow = Selectable<Tables['reports']>;

/** The reports that go to this person. Nobody can read one about themselves. */
export async function reportsFor(
  tx: Tx,
  userId: number,
): Promise<SelectQueryBuilder<Tables, 'reports', object>> {
  const officers = await loadOfficers(tx);
  const reports = tx.db.selectFrom('reports').where('accusedId', '!=', userId);
  if (officersFor(officers).includes(userId)) return reports;
  if (!officers.adminIds.includes(userId)) throw refusal('officer.required');
  const standsInFor = officers.namedIds.filter((id) => officersFor(officers, id).includes(userId));
  return reports.where('accusedId', '=', anyOf(standsInFor));
}

export async function reportFor(tx: Tx, userId: number, id: number): Promise<ReportRow> {
  const reports = await reportsFor(tx, userId);
  const report = await reports.selectAll().where('id', '=', id).executeTakeFirst();
  if (!report) throw refusal('report.notFound');
  return report;
}

function decisionOf({ outcome, officerId, explanation, closedAt }: ReportRow): Report['decision'] {
  if (!outcome || !officerId || !closedAt) return null;
  return { outcome, officerId, explanation: explanation ?? '', createdAt: closedAt.toISOString() };
}

export async function listReports(
  tx: Tx,
  userId: number,
  { state, before }: Parsed<'GET /api/reports', 'query'>,
): Promise<ReplyOf<'GET /api/reports'>> {
  let matching = (await reportsFor(tx, userId)).selectAll();
  if (state) matching = matching.where('closedAt', state === 'open' ? 'is' : 'is not', null);
  if (before) matching = matching.where('id', '<', before);
  const rows = await matching
    .orderBy('id', 'desc')
    .limit(limits.reportPage + 1)
    .execute();
  const copyIds = rows.flatMap(({ copyId }) => copyId ?? []);
  const copies = byId(await readCopies(liveCopies(tx).where('id', '=', anyOf(copyIds))));
  const reports = rows.slice(0, limits.reportPage).map((row) => ({
    id: row.id,
    reporterId: row.reporterId,
    userId: row.accusedId,
    reason: row.reason,
    copy: copies.get(row.copyId ?? 0) ?? null,
    createdAt: row.createdAt.toISOString(),
    decision: decisionOf(row),
  }));
  return { reports, hasMore: rows.length > reports.length };
}
