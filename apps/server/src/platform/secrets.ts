import { createHmac, hash, randomBytes, timingSafeEqual } from 'node:crypto';
import type { Config } from './config.ts';

export function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

/** A secret that we drew cannot be guessed, so a fast hash is enough to store it by. */
export function hashOfSecret(secret: string): string {
  return hash('sha256', secret);
}

/** A secret that any node can make again from `subject`, and that the database does not hold. */
export function deriveSecret({ JWT_SECRET }: Config, subject: string): string {
  return createHmac('sha256', JWT_SECRET).update(subject).digest('hex').slice(0, 36);
}

/** Takes as long however much of `given` is right. */
export function isSameSecret(given: string, right: string): boolean {
  return timingSafeEqual(hash('sha256', given, 'buffer'), hash('sha256', right, 'buffer'));
}
