import type { WriteTx } from '../platform/index.ts';
import { loadMe } from './load.ts';
import { updateUser } from './update.ts';

/** Checks no rights. The row stays, so that what refers to it by id shows "Deleted User". */
export async function eraseUser(tx: WriteTx, userId: number): Promise<void> {
  const { email, isBot } = await loadMe(tx, userId);
  await updateUser(tx, userId, {
    status: 'deleted',
    email: `deleted_${userId}@deleted`,
    emailSetterId: null,
    emailSetAt: null,
    emailConfirmedAt: null,
    firstName: 'Deleted',
    lastName: isBot ? 'Bot' : 'User',
    displayName: null,
    passwordHash: null,
    passwordIssuerId: null,
    mustChangePassword: false,
    role: 'member',
    inManagingGroup: false,
    isWelfareOfficer: false,
    suspensionReason: null,
    avatarId: null,
    aboutMe: '',
    phone: '',
    birthDate: null,
    isChild: false,
    hidesAdminTag: false,
    acceptsDirect: false,
    lastSeenAt: null,
  });
  await tx.announce('userErased', { userId, email });
}
