import type { Tenant } from '@rookery/protocol';
import { insertChannel } from '../chat/index.ts';
import { createUsers, type NewUser } from '../people/index.ts';
import {
  nextTenantId,
  type Platform,
  ROOT_SLUG,
  refusal,
  sendOn,
  tenantColumns,
  violates,
} from '../platform/index.ts';

declare module '../platform/changes/write-tx.ts' {
  interface DomainEvents {
    /** The settings, the admin and the default channel exist. Features add their own defaults. */
    tenantCreated: { adminId: number };
  }
}

interface NewTenant extends Pick<Tenant, 'slug' | 'name' | 'plan'> {
  /** Whether its admin is led through the set-up at their first sign-in. */
  needsSetUp?: boolean;
}

interface CreatedTenant {
  tenant: Tenant;
  adminId: number;
  channelId: number;
}

/** All that a tenant starts with is made in one transaction. */
export async function createTenant(
  { config, database, changes, tenants }: Platform,
  { slug, name, plan, needsSetUp = true }: NewTenant,
  admin: Omit<NewUser, 'id' | 'role'>,
): Promise<CreatedTenant> {
  const id = await nextTenantId(sendOn(database.main.pool));

  // The host panel needs the directory anyway, so the operator's workspace stays beside it.
  const home = slug === ROOT_SLUG ? database.main : await database.leastLoaded();
  const founded = await changes
    .writeFirst(home, id, async (tx) => {
      const tenant = await tx.inDirectory((db) =>
        db
          .insertInto('tenants')
          .values({ id, slug, name, plan })
          .returning(tenantColumns)
          .executeTakeFirstOrThrow(),
      );
      await tx.db.insertInto('workspaces').values({ name, plan, needsSetUp }).execute();
      const adminId = tx.nextId();
      await createUsers(tx, [{ ...admin, id: adminId, role: 'admin' }]);
      const channelId = await insertChannel(tx, { name: config.DEFCHAT_NAME, isDefault: true });
      await tx.announce('tenantCreated', { adminId });
      return { tenant, adminId, channelId };
    })
    .catch((error) => {
      if (!violates(error, 'tenants_slug_key')) throw error;
      throw refusal('tenant.slugTaken', { slug });
    });
  await tenants.announce(founded.tenant);
  return founded;
}
