import { createHmac, hash, randomBytes } from 'node:crypto';
import { ApiError } from '@rookery/protocol';
import type { Config } from '../platform/config.ts';

/**
 * A token is found by its hash. With the seed and `JWT_SECRET` a node can also make it again, to
 * mail it or draw its QR code, while the database and the job queue alone reveal no link.
 */
export interface StoredToken {
  seed: string;
  tokenHash: string;
}

function derive({ JWT_SECRET }: Config, seed: string): string {
  const digest = createHmac('sha256', JWT_SECRET).update(`link:${seed}`).digest();
  return digest.subarray(0, 18).toString('hex');
}

export function hashOf(token: string): string {
  return hash('sha256', token);
}

export function newToken(config: Config): StoredToken {
  const seed = randomBytes(18).toString('base64url');
  return { seed, tokenHash: hashOf(derive(config, seed)) };
}

/** Nothing, if `JWT_SECRET` has changed since the token was made. */
export function linkPath(
  config: Config,
  page: '/welcome' | '/join',
  { seed, tokenHash }: StoredToken,
): string | undefined {
  const token = derive(config, seed);
  return hashOf(token) === tokenHash ? `${page}#${token}` : undefined;
}

export function linkExpired(): ApiError {
  return new ApiError('LINK_EXPIRED', 'This link has expired, or has been used or withdrawn.');
}
