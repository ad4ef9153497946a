import type { Writable } from 'node:stream';
import { queryBuilder } from '../platform/database/builder.ts';
import type { OwnerDb } from '../platform/database/database.ts';
import type { Platform } from '../platform/platform.ts';
import { ROOT_SLUG, tenantColumns } from '../platform/tenant-directory.ts';
import { readCatalogue } from './catalogue.ts';
import { packArchive } from './pack.ts';
import { FORMAT, type Manifest, type Piece, type Tally, VERSION } from './pieces.ts';
import { readRows, readTenant, type Source } from './read-tenant.ts';

export interface Exported extends Tally {
  /** The keys of files that have a row but were not in storage. */
  missingFiles: string[];
}

/** With a slug, that tenant. Without, the whole deployment. */
async function* piecesOf(source: Source, slug: string | undefined): AsyncGenerator<Piece> {
  const { send, catalogue } = source;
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
    yield { kind: 'tenant', tenant };
    yield* readTenant(source, tenant.id);
  }
}

/** Everything is read from one snapshot, and nobody's writes wait for it. */
function archive(
  { database, storage }: Platform,
  output: Writable,
  { slug, files }: { slug?: string; files: boolean },
): Promise<Exported> {
  return database.transaction(
    'begin isolation level repeatable read read only',
    async (send) => {
      const missingFiles: string[] = [];
      const source: Source = {
        send,
        catalogue: await readCatalogue(send),
        storage: files ? storage : undefined,
        onMissingFile: (key) => missingFiles.push(key),
      };
      return { ...(await packArchive(piecesOf(source, slug), output)), missingFiles };
    },
    { patient: true },
  );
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
