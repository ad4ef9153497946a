import { type Account, mention } from '@rookery/protocol';
import { sql } from 'kysely';
import { issuerMayOpen, managersAmong, updateUser } from '../../people/index.ts';
import { type Actor, deedOf, refusal, type Tx, type WriteTx } from '../../platform/index.ts';
import { audit } from '../../workspace/index.ts';

declare module '../../platform/changes/write-tx.ts' {
  interface DomainEvents {
    emailChanged: { userId: number; oldEmail: string; actorId: number };
  }
}

/** Who gave the account its address, and whether that was after the account was made. */
interface EmailSource {
  setterId: number | null;
  isChanged: boolean;
}

/**
 * An older release records who added a person or changed their address only in the audit log, so
 * an entry that is newer than the row's own record counts instead. The wording here is that
 * release's, and must not follow later changes to ours.
 */
async function loggedSource({ db }: Tx, userId: number): Promise<EmailSource | undefined> {
  const setAt = db
    .selectFrom('users')
    .select(sql<Date>`greatest(email_set_at, email_confirmed_at)`.as('at'))
    .where('id', '=', userId);
  const entry = await db
    .selectFrom('auditEntries')
    .select(['actorId', 'action'])
    .where('action', 'in', ['user.added', 'user.email'])
    .where(({ eb }) =>
      eb('deed', '=', `changed the email address of ${mention(userId)}`).or(
        'deed',
        '^@',
        `added ${mention(userId)} `,
      ),
    )
    .where('createdAt', '>', sql<Date>`coalesce(${setAt}, '-infinity')`)
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst();
  return entry && { setterId: entry.actorId, isChanged: entry.action === 'user.email' };
}

/**
 * Whether a link that is mailed to the account's address may open it. Until its owner confirms it,
 * an address may be a mailbox of whoever set it, and so opens no more than they could.
 */
export async function emailOpensAccount(tx: Tx, userId: number): Promise<boolean> {
  const { emailSetterId, emailSetAt, emailConfirmedAt } = await tx.db
    .selectFrom('users')
    .select(['emailSetterId', 'emailSetAt', 'emailConfirmedAt'])
    .where('id', '=', userId)
    .executeTakeFirstOrThrow();
  const logged = await loggedSource(tx, userId);
  if (emailConfirmedAt && !logged) return true;
  const { setterId, isChanged } = logged ?? {
    setterId: emailSetterId,
    isChanged: emailSetAt !== null,
  };
  if (setterId === null || setterId === userId) return true;
  if (await issuerMayOpen(tx, setterId, userId)) return true;
  // A member has always signed in with their first address, and keeps it when whoever added them
  // leaves. Otherwise a whole club would lose its password resets with its secretary.
  return !isChanged && !(await managersAmong(tx, [userId])).has(userId);
}

async function recordSetter({ db }: WriteTx, actor: Actor, userId: number): Promise<void> {
  await db
    .updateTable('users')
    .set({ emailSetterId: actor.userId, emailSetAt: sql`clock_timestamp()` })
    .where('id', '=', userId)
    .execute();
}

/** A link or a password would be a sign-in, which a child gets only with a guardian's consent. */
export function requireAddress({ email, firstName: name, guardianIds }: Account): void {
  if (!email) throw refusal(guardianIds ? 'family.needsConsent' : 'family.needsAddress', { name });
}

export async function changeEmail(
  tx: WriteTx,
  actor: Actor,
  account: Account,
  email: string,
): Promise<void> {
  const { id, email: oldEmail } = account;
  const isMinor = account.guardianIds !== undefined;
  if (isMinor) requireAddress(account);
  await updateUser(tx, id, { email, emailConfirmedAt: null });
  await recordSetter(tx, actor, id);
  await audit(tx, actor.userId, deedOf('account.emailChanged', { person: { userId: id } }));
  if (oldEmail) await tx.announce('emailChanged', { userId: id, oldEmail, actorId: actor.userId });
  else await tx.announce('signInGiven', { childId: id });
}

/** Records the actor as responsible for the address, as if they had set it. */
export async function approveEmail(
  tx: WriteTx,
  actor: Actor,
  account: Account,
  email: string,
): Promise<void> {
  if (email !== account.email) {
    throw refusal('account.emailOutdated', { name: account.name, email: account.email });
  }
  await recordSetter(tx, actor, account.id);

  await audit(
    tx,
    actor.userId,
    deedOf('account.emailApproved', { person: { userId: account.id } }),
  );
}
