import { ApiError } from '@rookery/protocol';
import { hashPassword, makePassword } from '../auth/passwords.ts';
import { invalid } from '../platform/failures.ts';
import type { Platform } from '../platform/platform.ts';
import { ROOT_SLUG } from '../platform/tenant-directory.ts';
import { createTenant } from './create-tenant.ts';
import { restoreAdmin } from './restore-admin.ts';

export interface FirstAdmin {
  email: string;
  password: string;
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
  if (root && !ADMPW_RESET) return undefined;

  const password = ADMIN_PASS ?? makePassword();
  const passwordHash = await hashPassword(password);
  if (root) {
    await platform.changes.write(root.id, async (tx) => {
      const { id } = await tx.db
        .selectFrom('users')
        .select('id')
        .where('email', '=', email)
        .executeTakeFirstOrThrow(() => invalid(`ADMPW_RESET is set, but ${email} has no account`));
      await restoreAdmin(tx, id, { passwordHash, mustChangePassword: false });
    });
    return { email, password };
  }

  try {
    const tenant = { slug: ROOT_SLUG, name: APP_NAME, plan: 'team' } as const;
    await createTenant(platform, tenant, { email, firstName: ADMIN_NAME, passwordHash });
    return { email, password };
  } catch (error) {
    const anotherNodeWasFirst = error instanceof ApiError && error.code === 'CONFLICT';
    if (anotherNodeWasFirst) return undefined;
    throw error;
  }
}
