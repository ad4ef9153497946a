import { subtle, type webcrypto } from 'node:crypto';
import { jwtVerify, SignJWT } from 'jose';
import { z } from 'zod';
import type { Config, Credential } from '../platform/index.ts';

/** The longest that browsers keep a cookie. A session ends sooner only when someone ends it. */
export const TOKEN_SECONDS = 400 * 86_400;

export interface Claims extends Credential {
  tenantId: number;
}

const payload = z.object({ tid: z.int(), sid: z.int(), sub: z.coerce.number() });

const keys = new WeakMap<Config, Promise<webcrypto.CryptoKey>>();

/** Given bytes, jose would import them again for every token. */
function keyOf(config: Config): Promise<webcrypto.CryptoKey> {
  const algorithm = { name: 'HMAC', hash: 'SHA-256' };
  const key =
    keys.get(config) ??
    subtle.importKey('raw', Buffer.from(config.JWT_SECRET), algorithm, false, ['sign', 'verify']);
  keys.set(config, key);
  return key;
}

export async function signToken(
  config: Config,
  { tenantId, userId, sessionId }: Claims,
): Promise<string> {
  return new SignJWT({ tid: tenantId, sid: sessionId })
    .setProtectedHeader({ alg: 'HS256' })
    .setSubject(String(userId))
    .setIssuedAt()
    .setExpirationTime(`${TOKEN_SECONDS}s`)
    .sign(await keyOf(config));
}

/** Returns nothing unless we signed the token and it has not expired. */
export async function readToken(config: Config, token: string): Promise<Claims | undefined> {
  try {
    const verified = await jwtVerify(token, await keyOf(config), { algorithms: ['HS256'] });
    const { tid, sid, sub } = payload.parse(verified.payload);
    return { tenantId: tid, sessionId: sid, userId: sub };
  } catch {
    return undefined;
  }
}
