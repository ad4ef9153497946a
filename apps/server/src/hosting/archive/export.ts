import type { Writable } from 'node:stream';
import {
  type Cluster,
  MAIN,
  type OwnerDb,
  type Platform,
  placementIn,
  queryBuilder,
  ROOT_SLUG,
  type Send,
  tenantColumns,
} from '../../platform/index.ts';
import { readCatalogue } from './catalogue.ts';
import { packArchive } from './pack.ts';
import {
  type DirectoryEntry,
  FORMAT,
  type Manifest,
  type Piece,
  type Tally,
  VERSION,
} from './pieces.ts';
import { readRows, readTenant, type Source } from './read-tenant.ts';

export interface Exported extends Tally {
  /** The keys of files that have a row but were not in storage. */
  missingFiles: string[];
}

/** An open snapshot of each cluster, by name. */
type Snapshots = (cluster: string) => Send;

function inSnapshots<T>(
  [cluster, ...rest]: Cluster[],
  work: (snapshots: Snapshots) => Promise<T>,
): Promise<T> {
  if (!cluster) {
    return work((name) => {
      throw new Error(`A tenant is on ${name}, which is not in DB_CLUSTERS.`);
    });
  }
  return cluster.transaction(
    'begin isolation level repeatable read read only',
    async (send) => {
      // The first statement takes the snapshot.
      await send('select');
      return inSnapshots(rest, (others) =>
        work((name) => (name === cluster.name ? send : others(name))),
      );
    },
    { patient: true },
  );
}

/** The clusters' snapshots are moments apart, and a tenant must not slip between them. */
async function snapshotOf(
  { database }: Platform,
  snapshots: Snapshots,
  { id, slug }: DirectoryEntry,
): Promise<Send> {
  const placeIn = async (name: string): Promise<string> =>
    (await placementIn(queryBuilder(snapshots(name)), id))?.cluster ?? MAIN;
  const home = await placeIn(MAIN);
  if (home === MAIN || (await placeIn(home)) === home) return snapshots(home);
  await database.placements.settle(id);
  throw new Error(`${slug} was being created or moved as this began. Run it again.`);
}

/** With a slug, that tenant. Without, the whole deployment. */
async function* piecesOf(
  platform: Platform,
  snapshots: Snapshots,
  { slug, files }: { slug?: string; files: Source['files'] },
): AsyncGenerator<Piece> {
  const send = snapshots(MAIN);
  const catalogue = await readCatalogue(send);
  const owner: OwnerDb = queryBuilder(send);
  const everyTenant = owner.selectFrom('tenants').select([...tenantColumns, 'createdAt']);
  const wanted = slug === undefined ? everyTenant : everyTenant.where('slug', '=', slug);
  const tenants = await wanted.orderBy('id').execute();
  if (slug && tenants.length === 0) throw new Error(`There is no tenant with the slug "${slug}".`);

  const { rows: applied } = await send('select name from migrations order by name');
  const manifest: Manifest = {
    format: FORMAT,
    version: VERSION,
    holds: slug === undefined ? 'deployment' : 'tenant',
    createdAt: new Date().toISOString(),
    migrations: applied.map(({ name }) => name),
  };
  yield { kind: 'manifest', manifest };
  if (slug === undefined) for (const table of catalogue.shared) yield* readRows(send, table);
  for (const tenant of tenants) {
    const source = { send: await snapshotOf(platform, snapshots, tenant), catalogue, files };
    const { rowCount } = await source.send('select from tenant_counters where tenant_id = $1', [
      tenant.id,
    ]);
    // Only its entry is there: it is being deleted, or was never made whole.
    if (rowCount === 0) continue;
    yield { kind: 'tenant', tenant };
    yield* readTenant(source, tenant.id);
  }
}

/** Each tenant is read from one snapshot, and nobody's writes wait for it. */
function archive(
  platform: Platform,
  output: Writable,
  wanted: { slug?: string; files: boolean },
): Promise<Exported> {
  const missingFiles: string[] = [];
  const onMissing = (key: string): number => missingFiles.push(key);
  const files = wanted.files ? { storage: platform.storage, onMissing } : undefined;
  return inSnapshots(platform.database.clusters, async (snapshots) => {
    const pieces = piecesOf(platform, snapshots, { slug: wanted.slug, files });
    return { ...(await packArchive(pieces, output)), missingFiles };
  });
}

export function exportTenant(
  platform: Platform,
  output: Writable,
  { slug }: { slug?: string },
): Promise<Exported> {
  if (!slug && platform.config.APP_TYPE === 'host') {
    throw new Error(`Name the tenant with --tenant. The operator's own is ${ROOT_SLUG}.`);
  }
  return archive(platform, output, { slug: slug || ROOT_SLUG, files: true });
}

export function backUp(
  platform: Platform,
  output: Writable,
  { files }: { files: boolean },
): Promise<Exported> {
  return archive(platform, output, { files });
}
