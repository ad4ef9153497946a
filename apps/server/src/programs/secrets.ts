import { hash, randomBytes } from 'node:crypto';

export function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

/** A secret of 256 random bits cannot be guessed, so a fast hash is enough to store it by. */
export function hashOfSecret(secret: string): string {
  return hash('sha256', secret);
}
