import { ApiError } from '@rookery/protocol';
import { LRUCache } from 'lru-cache';
import type { Actor, Credential } from '../platform/actor.ts';
import type { Tx } from '../platform/database/database.ts';
import { anyOf } from '../platform/database/tables.ts';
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

/** For each credential in order, who it stands for now, or why it no longer does. */
export async function actorsOf(
  { db }: Tx,
  credentials: Credential[],
): Promise<(Actor | ApiError)[]> {
  const rows = await db
    .selectFrom('sessions')
    .innerJoin('users', 'users.id', 'sessions.userId')
    .select(['sessions.id', 'userId', 'role', 'inManagingGroup', 'mustChangePassword'])
    .where('sessions.id', '=', anyOf(credentials.map(({ sessionId }) => sessionId)))
    .where('status', '=', 'active')
    .execute();
  const live = new Map(rows.map((row) => [row.id, row]));

  const endedFor = credentials.flatMap(({ sessionId, userId }) =>
    live.has(sessionId) ? [] : userId,
  );
  const displacements =
    endedFor.length === 0
      ? []
      : await db
          .selectFrom('displacedSessions')
          .select('sessionId')
          .where('userId', '=', anyOf(endedFor))
          .execute();

  return credentials.map(({ sessionId, userId }) => {
    const row = live.get(sessionId);
    if (row?.userId !== userId) {
      return displacements.some((gone) => gone.sessionId === sessionId) ? displaced() : signedOut();
    }
    const { role, mustChangePassword } = row;
    return { userId, sessionId, role, mustChangePassword, manages: manages(row) };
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
      const [actor] = await database.read(tenant.id, (tx) => actorsOf(tx, [credential]));
      if (!actor || actor instanceof ApiError) throw actor;
      return actor;
    },
  };
}
