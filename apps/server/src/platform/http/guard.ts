import {
  type Access,
  ApiError,
  type Endpoint,
  notFound,
  planIncludes,
  rates,
  type Tenant,
} from '@rookery/protocol';
import type { Actor } from '../actor.ts';
import { forbidden } from '../failures.ts';
import { isSameSecret } from '../secrets.ts';
import { ROOT_SLUG } from '../tenant-directory.ts';
import { type Authenticator, requireOwnOrigin, tokenOf } from './credentials.ts';
import type { InTenant, OnNode, SignedIn } from './route.ts';

export function passwordChangeRequired(): ApiError {
  return new ApiError('PASSWORD_CHANGE_REQUIRED', 'Choose your own password first.');
}

function requireStanding(actor: Actor, access: Access): void {
  if (access !== 'session' && actor.mustChangePassword) throw passwordChangeRequired();
  if (access === 'manager' && !actor.manages) throw forbidden('Only managers can do this.');
  if (access === 'admin' && actor.role !== 'admin') throw forbidden('Only admins can do this.');
}

function requirePlan(tenant: Tenant, { plan }: Endpoint): void {
  if (plan && !planIncludes(tenant.plan, plan)) {
    throw new ApiError('PLAN_REQUIRED', "This workspace's plan does not include that.");
  }
}

async function requireOperator({ platform, request, tenant }: InTenant): Promise<void> {
  const { APP_TYPE, HOST_ADMIN_KEY = '' } = platform.config;
  if (APP_TYPE !== 'host' || tenant.slug !== ROOT_SLUG) throw notFound('route');
  await platform.rateLimits.spend(rates.operatorKeysPerAddress, request.ip);
  if (!isSameSecret(String(request.headers['x-host-admin-key'] ?? ''), HOST_ADMIN_KEY)) {
    throw new ApiError('UNAUTHENTICATED', 'The X-Host-Admin-Key header is missing or wrong.');
  }
  await platform.rateLimits.refund(rates.operatorKeysPerAddress, request.ip);
}

/** Applies an endpoint's `access` and `plan`, before its body is read. */
export async function guard(
  endpoint: Endpoint,
  node: OnNode,
  authenticator: Authenticator,
): Promise<OnNode | InTenant | SignedIn> {
  const { platform, request, reply } = node;
  if (endpoint.access === 'anyHost') return node;

  const tenant = await platform.tenants.resolve(request.headers.host);
  request.log = reply.log = request.log.child({ tenantId: tenant.id });
  const inTenant: InTenant = {
    ...node,
    tenant,
    read: (work) => platform.database.read(tenant.id, work),
    write: (work) => platform.changes.write(tenant.id, work),
  };
  const writes = request.method !== 'GET' && request.method !== 'HEAD';

  if (endpoint.access === 'operator' || endpoint.access === 'public') {
    if (endpoint.access === 'operator') await requireOperator(inTenant);
    else if (writes) requireOwnOrigin(request.headers);
    requirePlan(tenant, endpoint);
    return inTenant;
  }

  const token = tokenOf(request.headers, { checkOrigin: writes || 'upgrade' in request.headers });
  const credential = await authenticator.identify(tenant, token);
  await platform.rateLimits.spend(rates.requestsPerUser, `${tenant.id}:${credential.userId}`);
  await platform.rateLimits.spend(rates.requestsPerTenant, tenant.id);
  const actor = await authenticator.actorOf(tenant, credential);
  requireStanding(actor, endpoint.access);
  requirePlan(tenant, endpoint);
  return { ...inTenant, actor };
}
