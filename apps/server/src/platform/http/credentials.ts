import type { IncomingHttpHeaders } from 'node:http';
import { fastifyCookie } from '@fastify/cookie';
import type { Tenant } from '@rookery/protocol';
import type { Credential } from '../actor.ts';
import { refusal } from '../wording.ts';

export const SESSION_COOKIE = 'rookery_session';

export interface Authenticator {
  /** Whose token this is. It refuses a missing or forged one, and one of another tenant. */
  identify(tenant: Tenant, token: string | undefined): Promise<Credential>;
}

/** Tenants share a site, so SameSite alone would let one tenant's page write to another. */
export function requireOwnOrigin({ origin, host }: IncomingHttpHeaders): void {
  if (origin === undefined || URL.parse(origin)?.host === host?.toLowerCase()) return;
  throw refusal('request.foreignOrigin');
}

/** A browser sends its cookie unasked, so only a request without a bearer token is checked. */
export function tokenOf(
  headers: IncomingHttpHeaders,
  { checkOrigin }: { checkOrigin: boolean },
): string | undefined {
  const bearer = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
  if (bearer) return bearer;
  if (checkOrigin) requireOwnOrigin(headers);
  return fastifyCookie.parse(headers.cookie ?? '')[SESSION_COOKIE];
}
