import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Config } from '../platform/config.ts';

/** It never expires, since old mail must keep working, and it can do nothing but stop the mail. */
export function unsubscribeToken({ JWT_SECRET }: Config, tenantId: number, userId: number): string {
  const signature = createHmac('sha256', JWT_SECRET).update(`unsubscribe ${tenantId} ${userId}`);
  return `${userId}-${signature.digest('hex').slice(0, 32)}`;
}

/** Whose token it is, if we made it. */
export function ownerOfToken(config: Config, tenantId: number, token: string): number | undefined {
  const userId = Number.parseInt(token, 10);
  const given = Buffer.from(token);
  const right = Buffer.from(unsubscribeToken(config, tenantId, userId));
  return given.length === right.length && timingSafeEqual(given, right) ? userId : undefined;
}
