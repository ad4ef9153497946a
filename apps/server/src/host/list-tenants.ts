import {
  notFound,
  type Parsed,
  type ReplyOf,
  type Tenant,
  type TenantInUse,
} from '@rookery/protocol';
import { sql } from 'kysely';
import { byId } from '../platform/changes/entries.ts';
import { MAIN } from '../platform/database/addresses.ts';
import type { Cluster } from '../platform/database/cluster.ts';
import { anyOf } from '../platform/database/tables.ts';
import type { OnNode } from '../platform/http/route.ts';
import { leasesIn } from '../platform/realtime/leases.ts';
import { ROOT_SLUG, tenantColumns } from '../platform/tenant-directory.ts';
import { fullName } from '../users/load.ts';

const usage = [
  sql<number>`(select count(*) from users
    where tenant_id = tenants.id and status <> 'deleted' and not is_bot)`.as('users'),
  sql<number>`(select count(*) from messages where tenant_id = tenants.id)`.as('messages'),
  sql<number>`(select coalesce(sum(size), 0)::bigint from uploads
    where tenant_id = tenants.id)`.as('storageBytes'),
];

/** Joins the exchange of presence leases with nobody of its own, and so hears of every node's. */
async function onlineIn({ platform, realtime }: OnNode, tenantId: number): Promise<number[]> {
  const [here, leases] = await Promise.all([
    realtime.hub.online(tenantId),
    leasesIn(platform.redis)(tenantId, []),
  ]);
  return [...new Set([...here, ...leases.flatMap(({ userIds }) => userIds)])];
}

type Usage = Pick<TenantInUse, 'id' | 'users' | 'messages' | 'storageBytes'>;

const UNKNOWN_USAGE = { users: null, messages: null, storageBytes: null };

/** The panel is needed most when a cluster is down, so that costs it only these figures. */
async function usageOn(cluster: Cluster, ids: number[]): Promise<Usage[]> {
  if (!cluster.inService || ids.length === 0) return [];
  return cluster.owner
    .selectFrom('tenants')
    .select('id')
    .select(usage)
    .where('id', '=', anyOf(ids))
    .execute();
}

async function withUsage(node: OnNode, ids: number[]): Promise<TenantInUse[]> {
  const { main, clusters } = node.platform.database;
  const rows = await main.owner
    .selectFrom('tenants')
    .select([...tenantColumns, 'createdAt'])
    .select(
      sql<string>`coalesce((select cluster from placements where id = tenants.id), ${MAIN})`.as(
        'cluster',
      ),
    )
    .where('id', '=', anyOf(ids))
    .orderBy('slug')
    .execute();
  const idsOn = ({ name }: Cluster): number[] =>
    rows.flatMap((row) => (row.cluster === name ? row.id : []));
  const used = byId(
    (await Promise.all(clusters.map((cluster) => usageOn(cluster, idsOn(cluster))))).flat(),
  );
  return Promise.all(
    rows.map(async (row) => ({
      ...row,
      ...(used.get(row.id) ?? UNKNOWN_USAGE),
      createdAt: row.createdAt.toISOString(),
      online: (await onlineIn(node, row.id)).length,
    })),
  );
}

export async function listTenants(
  node: OnNode,
  { q, after, limit }: Parsed<'GET /api/host/tenants', 'query'>,
): Promise<ReplyOf<'GET /api/host/tenants'>> {
  const matching = node.platform.database.main.owner
    .selectFrom('tenants')
    .where('slug', '!=', ROOT_SLUG)
    .where(sql`strpos(lower(concat_ws(' ', slug, name, custom_domain)), lower(${q}))`, '>', 0);
  const [page, { total }] = await Promise.all([
    matching
      .select('id')
      .where('slug', '>', after)
      .orderBy('slug')
      .limit(limit + 1)
      .execute(),
    matching.select(sql<number>`count(*)`.as('total')).executeTakeFirstOrThrow(),
  ]);
  const ids = page.slice(0, limit).map(({ id }) => id);
  return { tenants: await withUsage(node, ids), total, hasMore: page.length > limit };
}

export async function describeTenant(
  node: OnNode,
  { id }: Tenant,
): Promise<ReplyOf<'GET /api/host/tenants/:slug'>> {
  const [[tenant], onlineIds] = await Promise.all([withUsage(node, [id]), onlineIn(node, id)]);
  if (!tenant) throw notFound('tenant');
  const [admins, online] = await node.platform.database.read(id, ({ db }) => {
    const people = db
      .selectFrom('users')
      .select(['id', 'firstName', 'lastName', 'email'])
      .where('status', '=', 'active')
      .orderBy('id');
    return Promise.all([
      people.where('role', '=', 'admin').execute(),
      people.where('id', '=', anyOf(onlineIds)).execute(),
    ]);
  });
  return {
    tenant,
    admins: admins.map((row) => ({ id: row.id, name: fullName(row), email: row.email })),
    online: online.map((row) => ({ id: row.id, name: fullName(row) })),
  };
}
