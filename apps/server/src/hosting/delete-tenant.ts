import type { Tenant } from '@rookery/protocol';
import { sql } from 'kysely';
import { copiesOf, objectKey, type UploadRow } from '../files/index.ts';
import {
  anyOf,
  type Cluster,
  everyone,
  isTenantGone,
  type Job,
  type OwnerDb,
  type Platform,
  tenantColumns,
  type WriteTx,
} from '../platform/index.ts';
import { eraseStrayFiles } from './stray-files.ts';
import { type TenantTable, tenantTables } from './tenant-tables.ts';

const ROWS_AT_ONCE = 2000;
const FILES_AT_ONCE = 50;
/** Longer than storing one file can take. */
const UPLOAD_MS = 120_000;

type StoredFile = Pick<UploadRow, 'key' | 'width'>;

async function deleteFiles(
  { storage }: Platform,
  tenantId: number,
  files: StoredFile[],
): Promise<void> {
  await Promise.all(
    files.flatMap((file) =>
      copiesOf(file).map((copy) => storage.delete(objectKey({ ...file, tenantId }, copy))),
    ),
  );
}

/** A row goes only after its files have. Says whether there may be more. */
async function deleteSomeUploads(
  platform: Platform,
  cluster: Cluster,
  tenantId: number,
): Promise<boolean> {
  const rows = await cluster.read(tenantId, ({ db }) =>
    db.selectFrom('uploads').select(['id', 'key', 'width']).limit(FILES_AT_ONCE).execute(),
  );
  await deleteFiles(platform, tenantId, rows);
  const ids = rows.map(({ id }) => id);
  await cluster.transact(tenantId, ({ db }) =>
    db.deleteFrom('uploads').where('id', '=', anyOf(ids)).execute(),
  );
  return rows.length > 0;
}

async function deleteSomeRows(
  platform: Platform,
  cluster: Cluster,
  tenantId: number,
  { name, refersTo }: TenantTable,
): Promise<boolean> {
  if (name === 'uploads') return deleteSomeUploads(platform, cluster, tenantId);
  // Rows that point at each other can only go together.
  const limit = refersTo.includes(name) ? null : ROWS_AT_ONCE;
  const { numAffectedRows } = await sql`
    delete from ${sql.table(name)} where tenant_id = ${tenantId} and ctid = any(array(
      select ctid from ${sql.table(name)} where tenant_id = ${tenantId} limit ${limit}))
  `.execute(cluster.owner);
  return Boolean(numAffectedRows);
}

async function purgeFrom(platform: Platform, cluster: Cluster, tenantId: number): Promise<void> {
  const { owner } = cluster;
  await sql`
    delete from pgboss.job
    where group_id = ${String(tenantId)} and name not like 'host.%'
  `.execute(owner);
  await sql`
    update pgboss.job set start_after = now()
    where group_id = ${String(tenantId)} and name = ${eraseStrayFiles.name}
  `.execute(owner);
  for (const table of (await tenantTables(owner)).toReversed()) {
    while (await deleteSomeRows(platform, cluster, tenantId, table));
  }
  await unlist(owner, tenantId);
  await owner.deleteFrom('placements').where('id', '=', tenantId).execute();
}

/**
 * Each chunk commits by itself, so a job that is cut short carries on where it stopped. It visits
 * every cluster, since a move that died may have left a copy.
 */
export const purgeTenant: Job = {
  name: 'host.purge-tenant',
  retries: 1000,
  async run(platform, tenantId) {
    await Promise.all(
      platform.database.clusters.map((cluster) => purgeFrom(platform, cluster, tenantId)),
    );
  },
};

/** A file that was on its way to storage may arrive after the purge has passed its row. */
export const deleteLateFiles: Job<{ files: StoredFile[] }> = {
  name: 'host.delete-late-files',
  retries: 1000,
  run: (platform, tenantId, { files }) => deleteFiles(platform, tenantId, files),
};

function unlist(db: OwnerDb, id: number): Promise<Tenant[]> {
  return db.deleteFrom('tenants').where('id', '=', id).returning(tenantColumns).execute();
}

/** Without its counter no write can take the tenant's lock, so nothing is added behind the purge. */
async function closeDown(tx: WriteTx): Promise<Tenant[]> {
  const files = await tx.db
    .selectFrom('uploads')
    .select(['key', 'width'])
    .where('use', '=', 'pending')
    .where('createdAt', '>', new Date(Date.now() - UPLOAD_MS))
    .execute();
  if (files.length > 0) {
    tx.enqueue(deleteLateFiles, { files }, { startAfter: new Date(Date.now() + UPLOAD_MS) });
  }
  tx.enqueue(purgeTenant, {});
  tx.control('end', everyone);
  await tx.db.deleteFrom('tenantCounters').execute();
  return tx.asOwner((db) => unlist(db, tx.tenantId));
}

/** The tenant is gone at once and its names are free. A job clears out the rest. */
export async function deleteTenant(
  { database, changes, tenants }: Platform,
  id: number,
): Promise<void> {
  const gone = await changes.write(id, closeDown).catch((error) => {
    if (!isTenantGone(error)) throw error;
    return [];
  });
  // The directory of another cluster's tenant comes last, so that a failure can be repeated.
  await tenants.announce(...gone, ...(await unlist(database.main.owner, id)));
}
