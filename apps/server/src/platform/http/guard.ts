import {
  type Access,
  type ApiError,
  type Endpoint,
  outranks,
  planIncludes,
  rates,
  type Tenant,
} from '@rookery/protocol';
import { type Actor, actorOf } from '../actor.ts';
import type { Tx } from '../database/database.ts';
import { tenantGone } from '../failures.ts';
import { isSameSecret } from '../secrets.ts';
import { ROOT_SLUG, tenantSuspended } from '../tenant-directory.ts';
import { refusal } from '../wording.ts';
import { type Authenticator, requireOwnOrigin, tokenOf } from './credentials.ts';
import type { InTenant, OnNode, SignedIn } from './route.ts';

export function passwordChangeRequired(): ApiError {
  return refusal('password.changeRequired');
}

function requireAccess(actor: Actor, access: Access): void {
  if (access !== 'session' && actor.mustChangePassword) throw passwordChangeRequired();
  if (access === 'manager' && !actor.manages) throw refusal('access.managersOnly');
  if (access === 'admin' && actor.role !== 'admin') throw refusal('access.adminsOnly');
}

function requirePlan(tenant: Pick<Tenant, 'plan'>, { plan }: Endpoint): void {
  if (plan && !planIncludes(tenant.plan, plan)) {
    throw refusal('access.planRequired');
  }
}

async function requireOperator({ platform, request, tenant }: InTenant): Promise<void> {
  const { APP_TYPE, HOST_ADMIN_KEY = '' } = platform.config;
  if (APP_TYPE !== 'host' || tenant.slug !== ROOT_SLUG) throw refusal('route.notFound');
  await platform.rateLimits.spend(rates.operatorKeysPerAddress, request.ip);
  if (!isSameSecret(String(request.headers['x-host-admin-key'] ?? ''), HOST_ADMIN_KEY)) {
    throw refusal('access.wrongOperatorKey');
  }
  await platform.rateLimits.refund(rates.operatorKeysPerAddress, request.ip);
}

async function requireServed({ call }: Tx, endpoint: Endpoint): Promise<void> {
  const status = await call('workspace_status', null);
  if (!status) throw tenantGone();
  if (status.suspended) throw tenantSuspended();
  requirePlan(status, endpoint);
}

/**
 * A request can take minutes to arrive, so the rights that let it in are checked again under the
 * lock of each of its writes. `actor` is brought up to date in place, for all who hold it.
 */
function signedIn(inTenant: InTenant, actor: Actor, endpoint: Endpoint): SignedIn {
  const { platform, tenant } = inTenant;
  function update(now: Actor): void {
    requireAccess(now, endpoint.access);
    Object.assign(actor, now);
  }
  async function check(tx: Tx): Promise<void> {
    const [now] = await Promise.all([actorOf(tx.call, actor), requireServed(tx, endpoint)]);
    // The handler may already have decided something by the rights that are gone.
    if (outranks(actor, now)) throw refusal('access.rightsChanged');
    update(now);
  }
  return {
    ...inTenant,
    actor,
    write: (work) => platform.changes.write(tenant.id, work, check),
    recheck: async () =>
      update(await actorOf(platform.database.lookUp(tenant.id, 'urgent'), actor)),
  };
}

/** Applies an endpoint's `access` and `plan`: before its body is read, and again at each write. */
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
    write: (work) => platform.changes.write(tenant.id, work, (tx) => requireServed(tx, endpoint)),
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
  const actor = await actorOf(platform.database.lookUp(tenant.id, 'urgent'), credential);
  requireAccess(actor, endpoint.access);
  requirePlan(tenant, endpoint);
  return signedIn(inTenant, actor, endpoint);
}
