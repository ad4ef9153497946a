import { limits, type Parsed, type ReplyOf } from '@rookery/protocol';
import { notify, withdrawNotices } from '../../notifications/index.ts';
import {
  type Actor,
  type Config,
  deedOf,
  phraseOf,
  refusal,
  type Tx,
  type WriteTx,
} from '../../platform/index.ts';
import { audit, mailIsSetUp } from '../../workspace/index.ts';
import { mailContact } from './mails.ts';
import { admissionsChanged, managingIds } from './managers.ts';

export async function contactAdmins(
  tx: WriteTx,
  config: Config,
  message: Parsed<'POST /api/contact-messages', 'body'>,
): Promise<void> {
  const kept = await tx.db.selectFrom('contactMessages').select('id').execute();
  if (kept.length >= limits.contactMessages) {
    throw refusal('contact.tooMany', { max: limits.contactMessages });
  }
  const id = tx.nextId();
  await tx.db
    .insertInto('contactMessages')
    .values({ ...message, id })
    .execute();
  const userIds = await managingIds(tx, 'admins');
  // The notice repeats nothing that the writer typed, so that erasing the message erases it all.
  await notify(tx, {
    userIds,
    key: `contact:${id}`,
    kind: 'contact',
    title: phraseOf('contact.noticeTitle'),
    body: phraseOf('contact.noticeBody'),
    url: '/settings/contact-messages',
  });
  if (mailIsSetUp(config))
    for (const userId of userIds) tx.enqueue(mailContact, { userId, messageId: id });
  await admissionsChanged(tx);
}

export async function loadContactMessages({
  db,
}: Tx): Promise<ReplyOf<'GET /api/contact-messages'>> {
  const rows = await db
    .selectFrom('contactMessages')
    .select(['id', 'name', 'email', 'text', 'createdAt'])
    .orderBy('id', 'desc')
    .execute();
  return {
    contactMessages: rows.map((row) => ({ ...row, createdAt: row.createdAt.toISOString() })),
  };
}

export async function deleteContactMessage(tx: WriteTx, actor: Actor, id: number): Promise<void> {
  await tx.db
    .deleteFrom('contactMessages')
    .where('id', '=', id)
    .returning('id')
    .executeTakeFirstOrThrow(() => refusal('message.notFound'));
  await withdrawNotices(tx, [`contact:${id}`]);
  await audit(tx, actor.userId, deedOf('contact.deleted'));
  await admissionsChanged(tx);
}

export async function eraseContactMessages(tx: WriteTx, email: string): Promise<void> {
  const erased = await tx.db
    .deleteFrom('contactMessages')
    .where('email', '=', email)
    .returning('id')
    .execute();
  await withdrawNotices(
    tx,
    erased.map(({ id }) => `contact:${id}`),
  );
}
