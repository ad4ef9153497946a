import { sql } from 'kysely';
import { everyone } from '../platform/changes/entries.ts';
import { anyOf } from '../platform/database/tables.ts';
import type { Job } from '../platform/jobs/job.ts';
import type { Platform } from '../platform/platform.ts';
import { tenantColumns } from '../platform/tenant-directory.ts';
import { copiesOf, objectKey, type UploadRow } from '../uploads/present.ts';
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
async function deleteSomeUploads(platform: Platform, tenantId: number): Promise<boolean> {
  const rows = await platform.database.read(tenantId, ({ db }) =>
    db.selectFrom('uploads').select(['id', 'key', 'width']).limit(FILES_AT_ONCE).execute(),
  );
  await deleteFiles(platform, tenantId, rows);
  const ids = rows.map(({ id }) => id);
  await platform.database.transact(tenantId, ({ db }) =>
    db.deleteFrom('uploads').where('id', '=', anyOf(ids)).execute(),
  );
  return rows.length > 0;
}

async function deleteSomeRows(
  platform: Platform,
  tenantId: number,
  { name, refersTo }: TenantTable,
): Promise<boolean> {
  if (name === 'uploads') return deleteSomeUploads(platform, tenantId);
  // Rows that point at each other can only go together.
  const limit = refersTo.includes(name) ? null : ROWS_AT_ONCE;
  const { numAffectedRows } = await sql`
    delete from ${sql.table(name)} where tenant_id = ${tenantId} and ctid = any(array(
      select ctid from ${sql.table(name)} where tenant_id = ${tenantId} limit ${limit}))
  `.execute(platform.database.owner);
  return Boolean(numAffectedRows);
}

/** Each chunk commits by itself, so a job that is cut short carries on where it stopped. */
export const purgeTenant: Job = {
  name: 'host.purge-tenant',
  retries: 1000,
  async run(platform, tenantId) {
    const { owner } = platform.database;
    await sql`
      delete from pgboss.job
      where group_id = ${String(tenantId)} and name not in (${purgeTenant.name}, ${deleteLateFiles.name})
    `.execute(owner);
    for (const table of (await tenantTables(owner)).toReversed()) {
      while (await deleteSomeRows(platform, tenantId, table));
    }
  },
};

/** A file that was on its way to storage may arrive after the purge has passed its row. */
export const deleteLateFiles: Job<{ files: StoredFile[] }> = {
  name: 'host.delete-late-files',
  retries: 1000,
  run: (platform, tenantId, { files }) => deleteFiles(platform, tenantId, files),
};

/**
 * The tenant is gone at once and its names are free. Without its counter no write can take its
 * lock, so nothing is added behind the job that clears out the rest.
 */
export async function deleteTenant({ changes, tenants }: Platform, id: number): Promise<void> {
  const gone = await changes.write(id, async (tx) => {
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
    return tx.asOwner((db) =>
      db.deleteFrom('tenants').where('id', '=', id).returning(tenantColumns).execute(),
    );
  });
  await tenants.announce(...gone);
}
