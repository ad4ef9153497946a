import { hashPassword, hashQuickly } from '../auth/passwords.ts';
import type { Actor } from '../platform/actor.ts';
import type { NewUser } from '../users/create.ts';
import type { Newcomer } from './plan.ts';

/** Up to this many passwords of a file are hashed at full cost straight away. */
const FEW = 20;

export type TemporaryPassword = Pick<
  NewUser,
  'passwordHash' | 'mustChangePassword' | 'passwordIssuerId'
>;
export type PasswordSource = (newcomer: Newcomer) => Promise<TemporaryPassword>;

export function getsPassword(newcomer: Newcomer, userPass: string | undefined): boolean {
  return newcomer.password !== null || (userPass !== undefined && newcomer.mayShareSecret);
}

/** `USER_PASS` is hashed once for all who get it. */
export function passwordSource(
  actor: Actor,
  newcomers: Newcomer[],
  userPass: string | undefined,
): PasswordSource {
  const own = newcomers.filter(({ password }) => password !== null);
  const hashOwn = own.length > FEW ? hashQuickly : hashPassword;
  let shared: Promise<string> | undefined;

  return async ({ password, mayShareSecret }) => {
    if (password !== null) {
      const passwordHash = await hashOwn(password);
      return { passwordHash, mustChangePassword: true, passwordIssuerId: actor.userId };
    }
    if (userPass === undefined || !mayShareSecret) return {};
    shared ??= hashPassword(userPass);
    return { passwordHash: await shared, mustChangePassword: true, passwordIssuerId: 0 };
  };
}
