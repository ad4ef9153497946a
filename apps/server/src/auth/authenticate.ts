import { ApiError } from '@rookery/protocol';
import { LRUCache } from 'lru-cache';
import type { Actor, Credential } from '../platform/actor.ts';
import type { Call } from '../platform/database/calls.ts';
import type { Authenticator } from '../platform/http/credentials.ts';
import type { Platform } from '../platform/platform.ts';
import { holderOfApiToken, isApiToken } from '../programs/api-tokens.ts';
import { manages } from '../users/load.ts';
import { type Claims, readToken } from './tokens.ts';

function signedOut(): ApiError {
  return new ApiError('UNAUTHENTICATED', 'Sign in to continue.');
}

function displaced(): ApiError {
  return new ApiError('SESSION_DISPLACED', 'You signed in on another device of this kind.');
}

declare module '../platform/database/calls.ts' {
  interface Procedures {
    /** In order: the standing behind a live session, `displaced`, or null. */
    session_holders(credentials: Credential[]): (Holder | 'displaced' | null)[];
  }
}

type Holder = Pick<Actor, 'role' | 'mustChangePassword'> & { inManagingGroup: boolean };

/** For each credential in order, who it stands for now, or why it no longer does. */
export async function actorsOf(
  call: Call,
  credentials: Credential[],
): Promise<(Actor | ApiError)[]> {
  const holders = await call('session_holders', credentials);
  return credentials.map(({ sessionId, userId }, at) => {
    const holder = holders[at];
    if (!holder) return signedOut();
    if (holder === 'displaced') return displaced();
    const { role, mustChangePassword } = holder;
    return { userId, sessionId, role, mustChangePassword, manages: manages(holder) };
  });
}

export function createAuthenticator({ config, database }: Platform): Authenticator {
  // Only whose token it is gets remembered. The session's row is read for every request.
  const verified = new LRUCache<string, Claims>({ max: 2000, ttl: 60_000 });
  return {
    async identify(tenant, token) {
      if (!token) throw signedOut();
      const claims =
        verified.get(token) ??
        (await (isApiToken(token)
          ? holderOfApiToken(database, tenant.id, token)
          : readToken(config, token)));
      if (claims?.tenantId !== tenant.id) throw signedOut();
      if (!verified.has(token)) verified.set(token, claims);
      return claims;
    },
    async actorOf(tenant, credential) {
      const [actor] = await actorsOf(database.lookUp(tenant.id), [credential]);
      if (!actor || actor instanceof ApiError) throw actor;
      return actor;
    },
  };
}
