import { type ApiError, type Me, rates } from '@rookery/protocol';
import type { FastifyReply } from 'fastify';
import { addressKey, loadMe, spellingsOf } from '../people/index.ts';
import { type InTenant, refusal, SESSION_COOKIE, type WriteTx } from '../platform/index.ts';
import { rememberAdminOrigin } from '../workspace/index.ts';
import { isSamePassword, passwordMatches } from './passwords.ts';
import { startSession } from './sessions.ts';
import { requirePasswordHolds } from './temporary-passwords.ts';
import { signToken, TOKEN_SECONDS } from './tokens.ts';

export interface SignedInAs {
  token: string;
  user: Me;
}

const cookie = { path: '/', httpOnly: true, sameSite: 'lax', secure: 'auto' } as const;

function wrongCredentials(): ApiError {
  return refusal('signIn.wrongCredentials');
}

async function suspended({ db }: WriteTx, userId: number): Promise<ApiError> {
  const { suspensionReason: reason } = await db
    .selectFrom('users')
    .select('suspensionReason')
    .where('id', '=', userId)
    .executeTakeFirstOrThrow();
  return reason
    ? refusal('signIn.suspendedForReason', { reason })
    : refusal('signIn.accountSuspended');
}

/** Starts a session for whoever `prove` vouches for, in the same transaction, and sets the cookie. */
export async function signInAs(
  { platform, tenant, request, reply, write }: InTenant,
  prove: (tx: WriteTx) => Promise<number>,
): Promise<SignedInAs> {
  const { credential, user } = await write(async (tx) => {
    const user = await loadMe(tx, await prove(tx));
    if (user.status !== 'active') throw await suspended(tx, user.id);
    if (user.role === 'admin') await rememberAdminOrigin(tx, request);
    return { user, credential: await startSession(tx, user.id, request.headers['user-agent']) };
  });
  const token = await signToken(platform.config, { tenantId: tenant.id, ...credential });
  reply.setCookie(SESSION_COOKIE, token, { ...cookie, maxAge: TOKEN_SECONDS });
  return { token, user };
}

export function forgetCookie(reply: FastifyReply): void {
  reply.clearCookie(SESSION_COOKIE, cookie);
}

/** Returns the account that the password opens. Only wrong guesses count towards its limit. */
export async function checkPassword(
  { platform, tenant, read }: InTenant,
  email: string,
  password: string,
): Promise<{ id: number; passwordHash: string | null } | undefined> {
  const key = `${tenant.id}:${addressKey(email)}`;
  await platform.rateLimits.spend(rates.signInsPerAccount, key);
  const [account, request] = await read(({ db }) =>
    Promise.all([
      db
        .selectFrom('users')
        .select(['id', 'passwordHash'])
        .where('email', 'in', spellingsOf(email))
        .orderBy((eb) => eb('email', '=', email), 'desc')
        .executeTakeFirst(),
      // A stranger who waits to join a team has chosen a password, but has no account yet.
      db
        .selectFrom('joinRequests')
        .select('passwordHash')
        .where('email', 'in', spellingsOf(email))
        .orderBy('id')
        .executeTakeFirst(),
    ]),
  );
  if (!(await passwordMatches((account ?? request)?.passwordHash, password))) return undefined;
  await platform.rateLimits.refund(rates.signInsPerAccount, key);
  if (!account) throw refusal('signIn.awaitingApproval');
  return account;
}

export async function signIn(call: InTenant, email: string, password: string): Promise<SignedInAs> {
  await call.platform.rateLimits.spend(rates.signInsPerAddress, call.request.ip);
  const account = await checkPassword(call, email, password);
  if (!account) throw wrongCredentials();
  return signInAs(call, async (tx) => {
    const { id, passwordHash } = await tx.db
      .selectFrom('users')
      .select(['id', 'passwordHash'])
      .where('id', '=', account.id)
      .executeTakeFirstOrThrow(wrongCredentials);
    // The password may have been reset while it was being checked.
    if (!isSamePassword(passwordHash, account.passwordHash)) throw wrongCredentials();
    await requirePasswordHolds(tx, call.platform.config, id);
    return id;
  });
}
