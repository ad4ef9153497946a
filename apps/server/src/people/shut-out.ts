import { type Account, mention } from '@rookery/protocol';
import { audit } from '../audit/audit.ts';
import { setPassword } from '../auth/change-password.ts';
import { endSessions } from '../auth/sessions.ts';
import type { Actor } from '../platform/actor.ts';
import type { WriteTx } from '../platform/changes/write-tx.ts';
import { updateUser } from '../users/update.ts';
import { requireAnotherAdmin } from './access.ts';

export async function resetPassword(
  tx: WriteTx,
  { userId: passwordIssuerId }: Actor,
  { id }: Account,
  passwordHash: string,
): Promise<void> {
  await setPassword(tx, id, { passwordHash, mustChangePassword: true, passwordIssuerId });
  await audit(tx, passwordIssuerId, 'user.reset', `reset the password of ${mention(id)}`);
}

export async function suspendUser(tx: WriteTx, actor: Actor, account: Account): Promise<void> {
  if (account.status === 'suspended') return;
  await requireAnotherAdmin(tx, account);
  await endSessions(tx, account.id);
  await updateUser(tx, account.id, { status: 'suspended' });
  await audit(tx, actor.userId, 'user.suspended', `suspended ${mention(account.id)}`);
}

export async function restoreUser(tx: WriteTx, actor: Actor, account: Account): Promise<void> {
  if (account.status === 'active') return;
  await updateUser(tx, account.id, { status: 'active' });
  await audit(tx, actor.userId, 'user.restored', `restored ${mention(account.id)}`);
}

/** The row stays, so that what refers to it by id shows "Deleted User". */
export async function eraseUser(tx: WriteTx, actor: Actor, account: Account): Promise<void> {
  const { id: userId, email } = account;
  await requireAnotherAdmin(tx, account);
  await audit(tx, actor.userId, 'user.deleted', `deleted the account with the id ${userId}`);
  await updateUser(tx, userId, {
    status: 'deleted',
    email: `deleted_${userId}@deleted`,
    firstName: 'Deleted',
    lastName: 'User',
    displayName: null,
    passwordHash: null,
    passwordIssuerId: null,
    mustChangePassword: false,
    role: 'member',
    inManagingGroup: false,
    avatarId: null,
    aboutMe: '',
    phone: '',
    birthDate: null,
    hidesAdminTag: false,
    acceptsDirect: false,
    lastSeenAt: null,
  });
  await tx.announce('userErased', { userId, email });
}
