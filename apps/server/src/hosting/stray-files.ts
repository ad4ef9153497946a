import { parseObjectKey, TENANTS_PREFIX } from '../files/index.ts';
import { anyOf, isTenantGone, type Job, type Platform } from '../platform/index.ts';

/** Time to notice that the wrong backup was restored, and to go back to a database that has them. */
const GRACE_MS = 7 * 86_400_000;
const FILES_PER_JOB = 500;

/** The keys of the tenant's uploads, or only those among `keys`. A tenant that is gone has none. */
async function uploadKeysOf(
  { database }: Platform,
  tenantId: number,
  keys?: string[],
): Promise<Set<string>> {
  try {
    const rows = await database.read(tenantId, ({ db }) => {
      const all = db.selectFrom('uploads').select('key');
      return (keys ? all.where('key', '=', anyOf(keys)) : all).execute();
    });
    return new Set(rows.map(({ key }) => key));
  } catch (error) {
    if (!isTenantGone(error)) throw error;
    return new Set();
  }
}

/** It looks for rows again, since a file may have been listed while its row was on the way. */
export const eraseStrayFiles: Job<{ files: string[] }> = {
  name: 'host.erase-stray-files',
  retries: 1000,
  async run(platform, tenantId, { files }) {
    const filesOf = Map.groupBy(files, (file) => parseObjectKey(file)?.key ?? '');
    const known = await uploadKeysOf(platform, tenantId, [...filesOf.keys()]);
    const strays = [...filesOf].flatMap(([key, copies]) => (known.has(key) ? [] : copies));
    for (const file of strays) await platform.storage.delete(file);
  },
};

/** In batches, each of one tenant. Storage lists a tenant's files together. */
async function* findStrayFiles(platform: Platform): AsyncGenerator<[number, string[]]> {
  let current: { tenantId: number; known: Set<string>; files: string[] } | undefined;
  for await (const file of platform.storage.list(TENANTS_PREFIX)) {
    const upload = parseObjectKey(file);
    if (!upload) continue;
    const { tenantId, key } = upload;
    if (current?.tenantId !== tenantId) {
      if (current?.files.length) yield [current.tenantId, current.files];
      current = { tenantId, known: await uploadKeysOf(platform, tenantId), files: [] };
    }
    if (!current.known.has(key)) current.files.push(file);
    if (current.files.length === FILES_PER_JOB) yield [tenantId, current.files.splice(0)];
  }
  if (current?.files.length) yield [current.tenantId, current.files];
}

/**
 * Every other erasure finds a file through its row, and a database that has gone back in time lacks
 * the rows of newer files. This queues the erasure of all files that have no row.
 */
export async function sweepStrayFiles(
  platform: Platform,
): Promise<{ files: number; erasedAt: Date }> {
  const { database, jobs } = platform;
  const erasedAt = new Date(Date.now() + GRACE_MS);
  let count = 0;
  for await (const [tenantId, files] of findStrayFiles(platform)) {
    const order = { queue: eraseStrayFiles.name, data: { files }, startAfter: erasedAt };
    // The tenant itself may be one that the database no longer knows.
    await database.main.transact(tenantId, (tx) => jobs.add(tx, [order]));
    count += files.length;
  }
  return { files: count, erasedAt };
}
