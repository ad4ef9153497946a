import { limits, type Parsed } from '@rookery/protocol';
import { expireCopies, liveCopies, loadMessages, removeMessage } from '../../chat/index.ts';
import { notify } from '../../notifications/index.ts';
import { loadMe, updateUser } from '../../people/index.ts';
import { type Actor, deedOf, phraseOf, refusal, type WriteTx } from '../../platform/index.ts';
import { audit } from '../../workspace/index.ts';
import { suspendUser } from '../accounts/lifecycle.ts';
import { loadAccount } from '../accounts/load.ts';
import type { ReportRow } from './access.ts';

type Decision = Parsed<'POST /api/reports/:id/decision', 'body'>;

/** Its author may have deleted it already. */
async function removeReported(tx: WriteTx, officer: Actor, copyId: number): Promise<void> {
  const copies = await liveCopies(tx).select('messageId').where('id', '=', copyId).execute();
  const messageIds = copies.map(({ messageId }) => messageId);
  const [message] = await loadMessages(tx, messageIds);
  if (!message || message.content === null) return;
  await removeMessage(tx, message);
  const author = { userId: message.userId };
  await audit(tx, officer.userId, deedOf('report.messageRemoved', { author }));
}

/**
 * Rank is not asked, since a report may well be about a manager or an admin. A suspended person
 * cannot open their inbox, so the reason is kept for when they try to sign in.
 */
async function suspend(tx: WriteTx, officer: Actor, userId: number, reason: string): Promise<void> {
  const { isBot, status } = await loadMe(tx, userId);
  if (isBot) throw refusal('report.aboutBot');
  if (status === 'deleted') return;
  await suspendUser(tx, officer, await loadAccount(tx, userId));
  await updateUser(tx, userId, { suspensionReason: reason });
}

export async function decideReport(
  tx: WriteTx,
  officer: Actor,
  { id, reporterId, accusedId, copyId, closedAt }: ReportRow,
  { outcome, explanation }: Decision,
): Promise<void> {
  if (closedAt) throw refusal('report.alreadyClosed');
  if (outcome === 'removed' && !copyId) throw refusal('report.hasNoMessage');
  const notice = { kind: 'report', url: '/inbox' } as const;

  if (outcome !== 'dismissed') {
    if (copyId) await removeReported(tx, officer, copyId);
    await notify(tx, {
      ...notice,
      userIds: [accusedId],
      key: `report:${id}:accused`,
      title: phraseOf('report.authorTitle', { outcome }),
      body: phraseOf('report.authorBody', { explanation }),
    });
  }
  if (outcome === 'suspended') await suspend(tx, officer, accusedId, explanation);

  await tx.db
    .updateTable('reports')
    .set({ outcome, explanation, officerId: officer.userId, closedAt: new Date() })
    .where('id', '=', id)
    .execute();
  if (copyId) await expireCopies(tx, [copyId], limits.copyDays);
  await notify(tx, {
    ...notice,
    userIds: [reporterId],
    key: `report:${id}:reporter`,
    title: phraseOf('report.decidedTitle'),
    body: phraseOf('report.decidedBody', { outcome }),
  });
}

/** Open reports stay, or deleting an account would be a way to be rid of them. */
export async function eraseClosedReports(tx: WriteTx, userId: number): Promise<void> {
  const erased = await tx.db
    .deleteFrom('reports')
    .where('closedAt', 'is not', null)
    .where((eb) => eb('accusedId', '=', userId).or('reporterId', '=', userId))
    .returning('copyId')
    .execute();
  const copyIds = erased.flatMap(({ copyId }) => copyId ?? []);
  await expireCopies(tx, copyIds, 0);
}
