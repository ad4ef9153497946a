import { LRUCache } from 'lru-cache';
import { type Authenticator, type Platform, signedOut } from '../platform/index.ts';
import { holderOfApiToken, isApiToken } from './bots/api-tokens.ts';
import { type Claims, readToken } from './tokens.ts';

export function createAuthenticator({ config, database }: Platform): Authenticator {
  // Only the token's owner is cached. The session's row is read for every request.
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
  };
}
