import { ApiError, type OwnQuotas } from '@rookery/protocol';
import { json, type Platform, ROOT_SLUG } from '../platform/index.ts';
import { hashPassword, makePassword } from '../sign-in/index.ts';
import { createTenant } from './create-tenant.ts';
import { restoreAdmin } from './restore-admin.ts';

export interface FirstAdmin {
  email: string;
  password: string;
}

/** The operator's own workspace is on the Team plan, and the panel cannot raise its quotas. */
async function liftQuotas({ config, database }: Platform, tenantId: number): Promise<void> {
  if (config.APP_TYPE !== 'host') return;
  const quotas = json<OwnQuotas>({
    people: 'unlimited',
    storageBytes: 'unlimited',
    mailPerDay: 'unlimited',
  });
  await database.transact(tenantId, ({ db }) =>
    db.updateTable('workspaces').set({ quotas }).execute(),
  );
}

/**
 * Makes the self-hosted tenant, or the operator's own, on the first start, and honours
 * `ADMPW_RESET`. Returns the admin's sign-in if this node has set it.
 */
export async function ensureRootTenant(platform: Platform): Promise<FirstAdmin | undefined> {
  const { APP_NAME, ADMIN_EMAIL: email, ADMIN_NAME, ADMIN_PASS, ADMPW_RESET } = platform.config;
  const root = await platform.database.main.owner
    .selectFrom('tenants')
    .select('id')
    .where('slug', '=', ROOT_SLUG)
    .executeTakeFirst();
  if (root) await liftQuotas(platform, root.id);
  if (root && !ADMPW_RESET) return undefined;

  const password = ADMIN_PASS ?? makePassword();
  const passwordHash = await hashPassword(password);
  if (root) {
    await platform.changes.write(root.id, async (tx) => {
      const { id } = await tx.db
        .selectFrom('users')
        .select('id')
        .where('email', '=', email)
        .executeTakeFirstOrThrow(
          () => new ApiError('INVALID_INPUT', `ADMPW_RESET is set, but ${email} has no account`),
        );
      await restoreAdmin(tx, id, { passwordHash, mustChangePassword: false });
    });
    return { email, password };
  }

  try {
    // The operator's own workspace is no club.
    const needsSetUp = platform.config.APP_TYPE !== 'host';
    const tenant = { slug: ROOT_SLUG, name: APP_NAME, plan: 'team', needsSetUp } as const;
    const admin = { email, firstName: ADMIN_NAME, passwordHash };
    await liftQuotas(platform, (await createTenant(platform, tenant, admin)).tenant.id);
    return { email, password };
  } catch (error) {
    const anotherNodeWasFirst = error instanceof ApiError && error.code === 'CONFLICT';
    if (anotherNodeWasFirst) return undefined;
    throw error;
  }
}
