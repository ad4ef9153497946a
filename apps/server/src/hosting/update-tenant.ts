import type { Parsed, Plan, Tenant } from '@rookery/protocol';
import { applyConversationTypes } from '../chat/index.ts';
import {
  deedOf,
  everyone,
  type Platform,
  refusal,
  tenantColumns,
  violates,
  type WriteTx,
} from '../platform/index.ts';
import { audit, renameTenant, updateDirectory, updateWorkspace } from '../workspace/index.ts';
import { changeQuotas } from './change-quotas.ts';
import { customDomainOf } from './domains.ts';

type Changes = Parsed<'PATCH /api/host/tenants/:slug', 'body'>;

async function changePlan(tx: WriteTx, from: Plan, to: Plan): Promise<void> {
  await updateDirectory(tx, { plan: to });
  await updateWorkspace(tx, { plan: to });
  await applyConversationTypes(tx);
  await tx.announce('planChanged', { from, to });
  await audit(tx, null, deedOf('tenant.planChanged', { from, to }));
}

/** Sessions are kept, so that everyone is still signed in when the tenant is restored. */
async function changeStatus(tx: WriteTx, status: Tenant['status']): Promise<void> {
  const suspended = status === 'suspended';
  await updateDirectory(tx, { status });
  await tx.db.updateTable('workspaces').set({ suspended }).execute();
  if (suspended) tx.control('end', everyone);
  await audit(tx, null, deedOf(suspended ? 'tenant.suspended' : 'tenant.restored'));
}

async function changeDomain(tx: WriteTx, customDomain: string | null): Promise<void> {
  await updateDirectory(tx, { customDomain });
  const deed = customDomain
    ? deedOf('tenant.domainSet', { domain: customDomain })
    : deedOf('tenant.domainRemoved');
  await audit(tx, null, deed);
}

async function applyChanges(
  tx: WriteTx,
  { quotas, ...changes }: Changes,
): Promise<[Tenant, Tenant]> {
  const before = await tx.asOwner((db) =>
    db
      .selectFrom('tenants')
      .select(tenantColumns)
      .where('id', '=', tx.tenantId)
      .executeTakeFirstOrThrow(),
  );
  const after = { ...before, ...changes };
  if (after.name !== before.name) await renameTenant(tx, null, after.name);
  if (after.customDomain !== before.customDomain) await changeDomain(tx, after.customDomain);
  if (after.plan !== before.plan) await changePlan(tx, before.plan, after.plan);
  if (after.status !== before.status) await changeStatus(tx, after.status);
  if (quotas) await changeQuotas(tx, quotas);
  return [before, after];
}

export async function updateTenant(
  { config, changes, tenants }: Platform,
  tenantId: number,
  wanted: Changes,
): Promise<Tenant> {
  const checked =
    typeof wanted.customDomain === 'string'
      ? { ...wanted, customDomain: customDomainOf(config, wanted.customDomain) }
      : wanted;
  const [before, after] = await changes
    .write(tenantId, (tx) => applyChanges(tx, checked))
    .catch((error) => {
      if (!violates(error, 'tenants_custom_domain_key')) throw error;
      throw refusal('domain.taken', { domain: checked.customDomain ?? '' });
    });
  await tenants.announce(before, after);
  if (before.customDomain && before.customDomain !== after.customDomain) {
    // Every socket connects again, and those that came by the old name find it gone.
    await changes.write(tenantId, async (tx) => tx.control('end', everyone));
  }
  return after;
}
