import type { NewUser } from '../../people/index.ts';
import { type Actor, deriveSecret, type SignedIn } from '../../platform/index.ts';
import { hashPassword, hashQuickly, SHARED_PASSWORD } from '../../sign-in/index.ts';
import type { NewPerson } from './plan.ts';

/** Up to this many passwords of a file are hashed at full cost straight away. */
const FEW = 20;

export type TemporaryPassword = Pick<
  NewUser,
  'passwordHash' | 'mustChangePassword' | 'passwordIssuerId'
>;
export type PasswordSource = (newPerson: NewPerson) => Promise<TemporaryPassword>;

/**
 * The password of people whose row has none, where `USER_PASS` is set. In host mode that must not
 * be known in other tenants, so each importer has one of their own, the same for all their imports.
 */
export function sharedPasswordOf({
  platform: { config },
  tenant,
  actor,
}: SignedIn): string | undefined {
  if (config.APP_TYPE === 'selfhost' || !config.USER_PASS) return config.USER_PASS;
  const secret = deriveSecret(config, `import:${tenant.id}:${actor.userId}:${config.USER_PASS}`);
  return [0, 4, 8, 12].map((start) => secret.slice(start, start + 4)).join('-');
}

export function needsInvitation(
  { email, password, mayShareSecret }: NewPerson,
  sharedPassword: string | undefined,
): boolean {
  return email !== '' && password === null && (sharedPassword === undefined || !mayShareSecret);
}

/** The shared password is hashed once for all who get it. */
export function passwordSource(
  actor: Actor,
  newPeople: NewPerson[],
  sharedPassword: string | undefined,
): PasswordSource {
  const own = newPeople.filter(({ password }) => password !== null);
  const hashOwn = own.length > FEW ? hashQuickly : hashPassword;
  let shared: Promise<string> | undefined;

  return async ({ password, mayShareSecret }) => {
    if (password !== null) {
      const passwordHash = await hashOwn(password);
      return { passwordHash, mustChangePassword: true, passwordIssuerId: actor.userId };
    }
    if (sharedPassword === undefined || !mayShareSecret) return {};
    shared ??= hashPassword(sharedPassword);
    return {
      passwordHash: await shared,
      mustChangePassword: true,
      passwordIssuerId: SHARED_PASSWORD,
    };
  };
}
