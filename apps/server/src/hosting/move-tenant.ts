import { escapeIdentifier } from 'pg';
import {
  type Cluster,
  type OwnerDb,
  type Platform,
  placementIn,
  queryBuilder,
  recordPlacement,
  type Send,
  tenantColumns,
  tenantGone,
} from '../platform/index.ts';
import { tenantBySlug } from './access.ts';
import { type Catalogue, readCatalogue } from './archive/catalogue.ts';
import { readTenant } from './archive/read-tenant.ts';
import { TenantWriter } from './archive/write-tenant.ts';

export interface Moved {
  from: string;
  rows: number;
  /** How long the tenant's writes waited. */
  pausedMs: number;
}

/** An open transaction on one of the two clusters. */
interface End {
  cluster: Cluster;
  send: Send;
}

// A frozen command must not pause a tenant for ever. Checksums need one time zone in both databases.
const OPENING = `begin; set local idle_in_transaction_session_timeout = '2min'; set local timezone = 'UTC'`;

/** Waits for the tenant's writers here to end, and keeps new ones out: see `enter_tenant`. */
function holding<T>(cluster: Cluster, id: number, work: (end: End) => Promise<T>): Promise<T> {
  const hold = async (send: Send): Promise<T> => {
    await send('select pg_advisory_xact_lock($1)', [id]);
    await send('select from tenant_counters where tenant_id = $1 for update', [id]);
    return work({ cluster, send });
  };
  return cluster.transaction(OPENING, hold, { patient: true });
}

async function clear(
  { database }: Platform,
  end: End,
  { ofTenants }: Catalogue,
  id: number,
): Promise<void> {
  await end.send('delete from pgboss.job where group_id = $1', [String(id)]);
  for (const { name } of ofTenants.toReversed()) {
    await end.send(`delete from ${escapeIdentifier(name)} where tenant_id = $1`, [id]);
  }
  if (end.cluster !== database.main) await end.send('delete from tenants where id = $1', [id]);
}

async function copy(
  platform: Platform,
  source: End,
  target: End,
  catalogue: Catalogue,
  id: number,
): Promise<void> {
  const writer = new TenantWriter({ ...platform, ...target, catalogue }, id);
  for await (const piece of readTenant({ send: source.send, catalogue }, id))
    await writer.write(piece);
  if (target.cluster === platform.database.main) return;
  const owner: OwnerDb = queryBuilder(source.send);
  const entry = owner.selectFrom('tenants').select([...tenantColumns, 'createdAt']);
  await writer.finish(await entry.where('id', '=', id).executeTakeFirstOrThrow());
}

/** Compares a count and a checksum of each table in both databases, and returns the number of rows. */
async function verify(ends: [End, End], { ofTenants }: Catalogue, id: number): Promise<number> {
  let total = 0;
  for (const { name } of ofTenants) {
    const query = `
      select count(*), sum(('x' || left(md5(to_jsonb(t.*)::text), 15))::bit(60)::bigint) as checksum
      from ${escapeIdentifier(name)} t where tenant_id = $1`;
    const [original, copied] = await Promise.all(
      ends.map(async ({ send }) => (await send(query, [id])).rows[0]),
    );
    if (original.count !== copied.count || original.checksum !== copied.checksum) {
      throw new Error(`The copy of ${name} differs from the original, so nothing was moved.`);
    }
    total += original.count;
  }
  return total;
}

/**
 * The source's commit is the switch: it drops the tenant and names its new home in one step. Until
 * then the copy is out of every node's reach, and afterwards any node can complete the move.
 */
export async function moveTenant(platform: Platform, slug: string, to: string): Promise<Moved> {
  const { clusters, placements } = platform.database;
  const { id } = await tenantBySlug(platform, slug);
  const home = await placements.settle(id);
  const next = clusters.find(({ name }) => name === to);
  if (!next) {
    throw new Error(
      `There is no cluster "${to}", only ${clusters.map(({ name }) => name).join(', ')}.`,
    );
  }
  if (next === home) throw new Error(`${slug} is already on ${to}.`);

  const catalogue = await home.transaction('begin', readCatalogue);
  const started = performance.now();
  const rows = await holding(home, id, async (source) => {
    const owner: OwnerDb = queryBuilder(source.send);
    const { cluster = home.name, moves = 0 } = (await placementIn(owner, id)) ?? {};
    if (cluster !== home.name) throw new Error(`${slug} has just been moved to ${cluster}.`);
    await owner
      .selectFrom('tenantCounters')
      .select('seq')
      .where('tenantId', '=', id)
      .executeTakeFirstOrThrow(() => tenantGone());
    const copied = await holding(next, id, async (target) => {
      // An earlier move may have died after its copy.
      await clear(platform, target, catalogue, id);
      await copy(platform, source, target, catalogue, id);
      return verify([source, target], catalogue, id);
    });
    await clear(platform, source, catalogue, id);
    await recordPlacement(owner, { id, cluster: to, moves: moves + 1 });
    return copied;
  });
  await placements.settle(id);
  return { from: home.name, rows, pausedMs: Math.round(performance.now() - started) };
}
