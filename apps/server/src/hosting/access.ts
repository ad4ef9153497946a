import type { Tenant } from '@rookery/protocol';
import { type Platform, ROOT_SLUG, refusal, tenantColumns } from '../platform/index.ts';

/** The operator's own workspace is out of reach: suspending it would lock the panel for good. */
export function tenantBySlug({ database }: Platform, slug: string): Promise<Tenant> {
  return database.main.owner
    .selectFrom('tenants')
    .select(tenantColumns)
    .where('slug', '=', slug)
    .where('slug', '!=', ROOT_SLUG)
    .executeTakeFirstOrThrow(() => refusal('tenant.notFound'));
}
