import { fullName, isInUse, loadMe } from '../../people/index.ts';
import type { DomainEvents, Job, Tx, WriteTx } from '../../platform/index.ts';
import { loadWorkspace, type Mail, mailJob, sendMail } from '../../workspace/index.ts';

async function composeWarning(tx: Tx, changeId: number): Promise<Mail | undefined> {
  const change = await tx.db
    .selectFrom('emailChanges')
    .innerJoin('users', 'users.id', 'userId')
    .select(['oldEmail', 'actorId', 'email', 'firstName', isInUse.as('isInUse')])
    .where('emailChanges.id', '=', changeId)
    .where('status', '!=', 'deleted')
    .executeTakeFirst();
  if (!change) return undefined;
  const [actor, { name }] = await Promise.all([loadMe(tx, change.actorId), loadWorkspace(tx)]);
  const paragraphs = [
    `Hello ${change.firstName},`,
    `${fullName(actor)} changed the email address of your account at ${name}.`,
    // The old address of an account that nobody has used may be a typing error, and a stranger's.
    ...(change.isInUse ? [`You now sign in as ${change.email}, and mail goes there.`] : []),
    `If you did not expect this, tell an admin of ${name} at once.`,
  ];
  return {
    fromName: name,
    to: change.oldEmail,
    subject: `Your email address at ${name} was changed`,
    text: `${paragraphs.join('\n\n')}\n`,
  };
}

export const mailOldAddress: Job<{ changeId: number }> = mailJob({
  name: 'invitations.mail-old-address',
  async run(platform, tenantId, { changeId }) {
    const mail = await platform.database.read(tenantId, (tx) => composeWarning(tx, changeId));
    if (mail) await sendMail(platform, tenantId, mail);
    await platform.database.transact(tenantId, ({ db }) =>
      db.deleteFrom('emailChanges').where('id', '=', changeId).execute(),
    );
  },
});

export async function tellOldAddress(
  tx: WriteTx,
  change: DomainEvents['emailChanged'],
): Promise<void> {
  const id = tx.nextId();
  await tx.db
    .insertInto('emailChanges')
    .values({ ...change, id })
    .execute();
  tx.enqueue(mailOldAddress, { changeId: id });
}

export async function eraseEmailChanges({ db }: WriteTx, userId: number): Promise<void> {
  await db.deleteFrom('emailChanges').where('userId', '=', userId).execute();
}
