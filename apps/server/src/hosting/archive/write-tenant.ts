import { escapeIdentifier } from 'pg';
import { type Copy, objectKey, THUMBNAIL_TYPE } from '../../files/index.ts';
import {
  type Cluster,
  type OwnerDb,
  type Platform,
  queryBuilder,
  type Send,
  type SizedStream,
  type Tx,
  tenantFilter,
} from '../../platform/index.ts';
import type { Catalogue, Table } from './catalogue.ts';
import type { DirectoryEntry, Rows, TenantPiece } from './pieces.ts';

/** Where a tenant is written to. `send` belongs to one transaction, so it arrives whole or not. */
export interface Target extends Pick<Platform, 'storage' | 'jobs'> {
  cluster: Cluster;
  send: Send;
  catalogue: Catalogue;
}

/** Only names from the catalogue reach the SQL. A column that the rows lack gets its default. */
export async function writeRows(
  send: Send,
  tables: Table[],
  { table: name, rows }: Rows,
  tenantId?: number,
): Promise<void> {
  const table = tables.find((known) => known.name === name);
  if (!table) throw new Error(`This release has no place for the table ${name}.`);
  const given = Object.keys(JSON.parse(rows[0] ?? '{}'));
  const stray = given.find((column) => !table.columns.includes(column));
  if (stray) throw new Error(`This release has no place for the column ${name}.${stray}.`);

  const columns = given.map(escapeIdentifier);
  const [into, values] =
    tenantId === undefined
      ? [columns, columns]
      : [
          ['tenant_id', ...columns],
          [tenantId, ...columns],
        ];
  const quoted = escapeIdentifier(name);
  await send(
    `insert into ${quoted} (${into}) select ${values} from jsonb_populate_recordset(null::${quoted}, $1)`,
    [`[${rows}]`],
  );
}

/** Takes the pieces of a tenant, under any id. Whatever they hold, no other tenant is touched. */
export class TenantWriter {
  /** The keys of the files stored so far, which a rollback does not take back. */
  readonly stored: string[] = [];
  readonly #target: Target;
  readonly #owner: OwnerDb;
  readonly #tx: Omit<Tx, 'call' | 'inDirectory'>;

  constructor(target: Target, tenantId: number) {
    this.#target = target;
    this.#owner = queryBuilder(target.send);
    const db: Tx['db'] = queryBuilder(target.send, tenantFilter(tenantId));
    this.#tx = { tenantId, cluster: target.cluster.name, db, asOwner: (work) => work(this.#owner) };
  }

  async write(piece: TenantPiece): Promise<void> {
    const { send, catalogue, jobs } = this.#target;
    if (piece.kind === 'file') return this.#store(piece.uploadId, piece.copy, piece.content);
    if (piece.kind === 'rows') {
      await writeRows(send, catalogue.ofTenants, piece, this.#tx.tenantId);
      if (piece.table === 'uploads') requirePlainKeys(piece);
      return;
    }
    // The host's jobs delete tenants and files, which no archive may ask for.
    await jobs.add(
      this.#tx,
      piece.jobs.filter(({ queue }) => !queue.startsWith('host.')),
    );
  }

  /** Lists the tenant in the directory. Call it last. */
  async finish(entry: Omit<DirectoryEntry, 'id'>): Promise<void> {
    await this.#tx.db
      .selectFrom('tenantCounters')
      .select('seq')
      .executeTakeFirstOrThrow(() => new Error(`The archive holds no rows of ${entry.slug}.`));
    await this.#owner
      .insertInto('tenants')
      .values({ ...entry, id: this.#tx.tenantId })
      .execute();
  }

  async #store(uploadId: number, copy: Copy, content: SizedStream): Promise<void> {
    const upload = await this.#tx.db
      .selectFrom('uploads')
      .select(['tenantId', 'key', 'type'])
      .where('id', '=', uploadId)
      .executeTakeFirstOrThrow(() => new Error(`No row describes the file ${uploadId}.`));
    const key = objectKey(upload, copy);
    this.stored.push(key);
    const type = copy === 'thumbnail' ? THUMBNAIL_TYPE : upload.type;
    await this.#target.storage.put(key, content, type).catch((error) => {
      // An archive that breaks off within a file is no fault of storage.
      throw content.errored?.name === 'Error' ? content.errored : error;
    });
  }
}

/** A key such as `../7/x` would reach into another tenant's files. */
function requirePlainKeys({ rows }: Rows): void {
  const uploads: { key: unknown }[] = JSON.parse(`[${rows}]`);
  if (uploads.every(({ key }) => /^[\w-]+$/.test(String(key)))) return;
  throw new Error('The key of an upload may hold only letters, digits and hyphens.');
}
