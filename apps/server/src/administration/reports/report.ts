import { limits, type Parsed, type ReplyOf } from '@rookery/protocol';
import { keepCopies, requireVisibleMessage } from '../../chat/index.ts';
import { notify } from '../../notifications/index.ts';
import { loadUsers } from '../../people/index.ts';
import { phraseOf, refusal, type Tx, type WriteTx } from '../../platform/index.ts';
import { loadOfficers, officersFor } from './officers.ts';

type Complaint = Parsed<'POST /api/reports', 'body'>;

async function requireRoom({ db }: Tx, reporterId: number): Promise<void> {
  const open = await db
    .selectFrom('reports')
    .select('id')
    .where('reporterId', '=', reporterId)
    .where('closedAt', 'is', null)
    .execute();
  const max = limits.openReportsPerPerson;
  if (open.length >= max) throw refusal('report.tooManyOpen', { max });
}

async function subjectOf(
  tx: WriteTx,
  reporterId: number,
  { messageId, userId }: Complaint,
): Promise<{ accusedId: number; copyId?: number }> {
  if (!messageId) {
    const [person] = await loadUsers(tx, userId ? [userId] : []);
    if (!person || person.status === 'deleted') throw refusal('person.notFound');
    return { accusedId: person.id };
  }
  const { message } = await requireVisibleMessage(tx, reporterId, messageId);
  if (message.content === null) throw refusal('message.alreadyDeleted');
  const [copyId] = await keepCopies(tx, message.groupId, [message], 'reported');
  return { accusedId: message.userId, copyId };
}

/**
 * It leaves no audit entry, since the accused may be an admin who reads those. The notice names
 * nobody, since it shows on locked screens.
 */
export async function fileReport(
  tx: WriteTx,
  reporterId: number,
  complaint: Complaint,
): Promise<ReplyOf<'POST /api/reports'>> {
  await requireRoom(tx, reporterId);
  const subject = await subjectOf(tx, reporterId, complaint);
  if (subject.accusedId === reporterId) throw refusal('report.aboutYourself');
  const id = tx.nextId();
  await tx.db
    .insertInto('reports')
    .values({ id, reporterId, ...subject, reason: complaint.reason })
    .execute();
  const userIds = officersFor(await loadOfficers(tx), subject.accusedId);
  await notify(tx, {
    userIds,
    kind: 'report',
    key: `report:${id}`,
    title: phraseOf('report.newTitle'),
    body: phraseOf('report.newBody'),
    url: '/settings/reports',
  });
  return { report: { id }, isDelivered: userIds.length > 0 };
}
