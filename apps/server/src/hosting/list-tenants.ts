import type { Parsed, ReplyOf, Tenant, TenantInUse } from '@rookery/protocol';
import { sql } from 'kysely';
import { fullName } from '../people/index.ts';
import {
  anyOf,
  byId,
  type Cluster,
  type Config,
  leasesIn,
  MAIN,
  type OnNode,
  ROOT_SLUG,
  refusal,
  tenantColumns,
} from '../platform/index.ts';
import { mailTodayIn, peopleIn, quotasOf, quotasOfPlan, storageIn } from '../workspace/index.ts';

const tenantId = sql.ref<number>('workspaces.tenantId');
const usage = [
  peopleIn(tenantId).as('users'),
  sql<number>`(select count(*) from messages where tenant_id = ${tenantId})`.as('messages'),
  storageIn(tenantId).as('storageBytes'),
  mailTodayIn(tenantId).as('mailToday'),
];

/** Joins the exchange of presence leases with nobody of its own, and so hears of every node's. */
async function onlineIn({ platform, realtime }: OnNode, tenantId: number): Promise<number[]> {
  const [here, leases] = await Promise.all([
    realtime.hub.online(tenantId),
    leasesIn(platform.redis)(tenantId, []),
  ]);
  return [...new Set([...here, ...leases.flatMap(({ userIds }) => userIds)])];
}

const UNKNOWN_USAGE = {
  users: null,
  messages: null,
  storageBytes: null,
  mailToday: null,
  quotas: null,
};

type Usage = Pick<TenantInUse, 'id' | keyof typeof UNKNOWN_USAGE>;

/** The panel is needed most when a cluster is down, so that costs it only these figures. */
async function usageOn(config: Config, cluster: Cluster, ids: number[]): Promise<Usage[]> {
  if (!cluster.inService || ids.length === 0) return [];
  const rows = await cluster.owner
    .selectFrom('workspaces')
    .select(['tenantId as id', 'plan', 'quotas'])
    .select(usage)
    .where('tenantId', '=', anyOf(ids))
    .execute();
  return rows.map(({ plan, quotas, ...used }) => ({
    ...used,
    quotas: quotasOf(config, plan, quotas),
  }));
}

async function withUsage(node: OnNode, ids: number[]): Promise<TenantInUse[]> {
  const {
    config,
    database: { main, clusters },
  } = node.platform;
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
    (await Promise.all(clusters.map((cluster) => usageOn(config, cluster, idsOn(cluster))))).flat(),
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
  if (!tenant) throw refusal('tenant.notFound');
  const [admins, online, { quotas }] = await node.platform.database.read(id, ({ db }) => {
    const people = db
      .selectFrom('users')
      .select(['id', 'firstName', 'lastName', 'email'])
      .where('status', '=', 'active')
      .orderBy('id');
    return Promise.all([
      people.where('role', '=', 'admin').execute(),
      people.where('id', '=', anyOf(onlineIds)).execute(),
      db.selectFrom('workspaces').select('quotas').executeTakeFirstOrThrow(),
    ]);
  });
  return {
    tenant,
    ownQuotas: quotas,
    planQuotas: quotasOfPlan(node.platform.config, tenant.plan),
    admins: admins.map((row) => ({ id: row.id, name: fullName(row), email: row.email })),
    online: online.map((row) => ({ id: row.id, name: fullName(row) })),
  };
}
