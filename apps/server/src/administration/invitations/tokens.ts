import type { ApiError } from '@rookery/protocol';
import {
  type Config,
  deriveSecret,
  hashOfSecret,
  newSecret,
  refusal,
} from '../../platform/index.ts';

/**
 * A token is found by its hash. With the seed and `JWT_SECRET` a node can also make it again, to
 * mail it or draw its QR code, while the database and the job queue alone reveal no link.
 */
export interface StoredToken {
  seed: string;
  tokenHash: string;
}

function derive(config: Config, seed: string): string {
  return deriveSecret(config, `link:${seed}`);
}

export function newToken(config: Config): StoredToken {
  const seed = newSecret();
  return { seed, tokenHash: hashOfSecret(derive(config, seed)) };
}

/** Returns nothing if `JWT_SECRET` has changed since the token was made. */
export function linkPath(
  config: Config,
  page: '/welcome' | '/join',
  { seed, tokenHash }: StoredToken,
): string | undefined {
  const token = derive(config, seed);
  return hashOfSecret(token) === tokenHash ? `${page}#${token}` : undefined;
}

export function linkExpired(): ApiError {
  return refusal('invitation.linkExpired');
}
