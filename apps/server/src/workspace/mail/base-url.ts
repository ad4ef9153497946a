import type { FastifyRequest } from 'fastify';
import { type Platform, ROOT_SLUG, type Tx } from '../../platform/index.ts';

/** Where the sender says that they reached us. Anyone can say anything here. */
export function claimedOrigin({ protocol, headers }: FastifyRequest): string | undefined {
  const url = URL.parse(`${protocol}://${headers.host}`);
  return url?.protocol.startsWith('http') ? url.origin : undefined;
}

/** Only an admin's will do: a manager could otherwise steer an admin's reset link to themselves. */
export async function rememberAdminOrigin({ db }: Tx, request: FastifyRequest): Promise<void> {
  const origin = claimedOrigin(request);
  if (!origin) return;
  await db
    .insertInto('adminOrigins')
    .values({ origin })
    .onConflict((old) => old.column('tenantId').doUpdateSet({ origin }))
    .execute();
}

/**
 * The address that a tenant's links start with, without a final slash. It is `PUBLIC_URL`, else
 * `trustedOrigin`, else where an admin last signed in. In host mode those give only the scheme and
 * port. Self-hosted, there is none until one of them is known. Call it outside any transaction.
 */
export async function baseUrlOf(
  { config, database }: Platform,
  tenantId: number,
  trustedOrigin?: string | null,
): Promise<string | undefined> {
  return database.read(tenantId, async (tx) => {
    const remembered = await tx.db.selectFrom('adminOrigins').select('origin').executeTakeFirst();
    const known = config.PUBLIC_URL ?? trustedOrigin ?? remembered?.origin;
    if (config.APP_TYPE === 'selfhost') return known && new URL(known).origin;

    const tenant = await tx.asOwner((db) =>
      db
        .selectFrom('tenants')
        .select(['slug', 'customDomain'])
        .where('id', '=', tenantId)
        .executeTakeFirst(),
    );
    if (!tenant) return undefined;
    const url = new URL(known ?? `https://${config.HOST_DOMAIN}`);
    const subdomain = tenant.slug === ROOT_SLUG ? '' : `${tenant.slug}.`;
    url.hostname = tenant.customDomain ?? subdomain + config.HOST_DOMAIN;
    return url.origin;
  });
}
