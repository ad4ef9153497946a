import type { ApiError, Me } from '@rookery/protocol';
import { loadMe } from '../people/index.ts';
import { refusal, type SignedIn, type WriteTx } from '../platform/index.ts';
import { hashPassword, isSamePassword } from './passwords.ts';
import { endSessions } from './sessions.ts';
import { checkPassword } from './sign-in.ts';
import { requirePasswordHolds } from './temporary-passwords.ts';

declare module '../platform/changes/write-tx.ts' {
  interface DomainEvents {
    passwordSet: { userId: number };
  }
}

/** Ends the person's sessions too, all but `keepSessionId`. */
export async function setPassword(
  tx: WriteTx,
  userId: number,
  password: { passwordHash: string | null; mustChangePassword: boolean; passwordIssuerId?: number },
  keepSessionId?: number,
): Promise<void> {
  await tx.db
    .updateTable('users')
    .set({ passwordIssuerId: null, ...password })
    .where('id', '=', userId)
    .execute();
  await endSessions(tx, userId, { except: keepSessionId });
  await tx.announce('passwordSet', { userId });
  tx.emit('me:updated', { userIds: [userId] }, userId);
}

function wrongPassword(): ApiError {
  return refusal('password.currentWrong');
}

export async function changePassword(call: SignedIn, current: string, next: string): Promise<Me> {
  const { userId, sessionId } = call.actor;
  const { email } = await call.read((tx) => loadMe(tx, userId));
  const checked = await checkPassword(call, email, current);
  if (!checked) throw wrongPassword();
  if (next === current) throw refusal('password.unchanged');
  const passwordHash = await hashPassword(next);
  return call.write(async (tx) => {
    const stored = await tx.db
      .selectFrom('users')
      .select('passwordHash')
      .where('id', '=', userId)
      .executeTakeFirstOrThrow();
    // A reset or a deletion that came while the passwords were being hashed must stand.
    if (!isSamePassword(stored.passwordHash, checked.passwordHash)) throw wrongPassword();
    await requirePasswordHolds(tx, call.platform.config, userId);
    await setPassword(tx, userId, { passwordHash, mustChangePassword: false }, sessionId);
    return loadMe(tx, userId);
  });
}
