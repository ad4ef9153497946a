import type { Account } from '@rookery/protocol';
import { eraseUser, updateUser } from '../../people/index.ts';
import { type Actor, deedOf, type WriteTx } from '../../platform/index.ts';
import { endSessions, setPassword } from '../../sign-in/index.ts';
import { audit } from '../../workspace/index.ts';
import { requireAnotherAdmin } from './access.ts';
import { requireAddress } from './email.ts';

export async function resetPassword(
  tx: WriteTx,
  { userId: passwordIssuerId }: Actor,
  account: Account,
  passwordHash: string,
): Promise<void> {
  const { id } = account;
  requireAddress(account);
  await setPassword(tx, id, { passwordHash, mustChangePassword: true, passwordIssuerId });
  await audit(tx, passwordIssuerId, deedOf('account.passwordReset', { person: { userId: id } }));
}

export async function suspendUser(tx: WriteTx, actor: Actor, account: Account): Promise<void> {
  if (account.status === 'suspended') return;
  await requireAnotherAdmin(tx, account);
  await endSessions(tx, account.id);
  await updateUser(tx, account.id, { status: 'suspended' });
  await audit(tx, actor.userId, deedOf('account.suspended', { person: { userId: account.id } }));
}

export async function restoreUser(tx: WriteTx, actor: Actor, account: Account): Promise<void> {
  if (account.status === 'active') return;
  await updateUser(tx, account.id, { status: 'active', suspensionReason: null });
  await audit(tx, actor.userId, deedOf('account.restored', { person: { userId: account.id } }));
}

export async function deleteUser(tx: WriteTx, actor: Actor, account: Account): Promise<void> {
  await requireAnotherAdmin(tx, account);
  await audit(tx, actor.userId, deedOf('account.deleted', { id: account.id }));
  await eraseUser(tx, account.id);
}
