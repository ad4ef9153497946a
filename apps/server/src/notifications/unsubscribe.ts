import { type Config, deriveSecret, isSameSecret } from '../platform/index.ts';

/** It never expires, since old mail must keep working, and it can do nothing but stop the mail. */
export function unsubscribeToken(config: Config, tenantId: number, userId: number): string {
  return `${userId}-${deriveSecret(config, `unsubscribe:${tenantId}:${userId}`)}`;
}

/** Returns the owner of a token, if the token is genuine. */
export function ownerOfToken(config: Config, tenantId: number, token: string): number | undefined {
  const userId = Number.parseInt(token, 10);
  return isSameSecret(token, unsubscribeToken(config, tenantId, userId)) ? userId : undefined;
}
