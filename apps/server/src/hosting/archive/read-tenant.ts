import { escapeIdentifier } from 'pg';
import { copiesOf, objectKey } from '../../files/index.ts';
import type { Send, Storage } from '../../platform/index.ts';
import type { Catalogue, Table } from './catalogue.ts';
import type { PendingJob, Rows, TenantPiece } from './pieces.ts';

const BATCH = 500;

/** Where a tenant is read from. `send` belongs to a transaction that sees one snapshot. */
export interface Source {
  send: Send;
  catalogue: Catalogue;
  /** Without this, files are left out. */
  files?: {
    storage: Storage;
    /** A row names a file that storage does not have, as when it is deleted during the copy. */
    onMissing(key: string): void;
  };
}

/** The cursor lives inside the transaction, so it works through PgBouncer. */
async function* batchesOf<Row>(send: Send, query: string, whole = false): AsyncGenerator<Row[]> {
  const fetch = `fetch ${whole ? 'all' : BATCH} from batches`;
  let [, { rows }] = await Promise.all([
    send(`declare batches no scroll cursor for ${query}`),
    send(fetch),
  ]);
  while (rows.length > 0) {
    yield rows;
    ({ rows } = await send(fetch));
  }
  await send('close batches');
}

export async function* readRows(send: Send, table: Table, tenantId?: number): AsyncGenerator<Rows> {
  const query = `
    select (to_jsonb(t.*) - 'tenant_id')::text as json from ${escapeIdentifier(table.name)} t
    ${tenantId === undefined ? '' : `where tenant_id = ${tenantId}`}`;
  for await (const batch of batchesOf<{ json: string }>(send, query, table.refersToItself)) {
    yield { kind: 'rows', table: table.name, rows: batch.map(({ json }) => json) };
  }
}

/** A job that is running counts, since it may never finish where it is. */
async function* readJobs(send: Send, tenantId: number): AsyncGenerator<TenantPiece> {
  const query = `
    select name as queue, substring(singleton_key from ':(.*)') as key,
      start_after as "startAfter", data -> 'data' as data
    from pgboss.job where group_id = '${tenantId}' and state <= 'active'`;
  for await (const jobs of batchesOf<PendingJob>(send, query)) yield { kind: 'jobs', jobs };
}

async function* readFiles({ send, files }: Source, tenantId: number): AsyncGenerator<TenantPiece> {
  if (!files) return;
  type Upload = { id: number; key: string; width: number | null };
  const query = `select id, key, width from uploads where tenant_id = ${tenantId} and use <> 'discarded'`;
  for await (const uploads of batchesOf<Upload>(send, query)) {
    for (const upload of uploads) {
      for (const copy of copiesOf(upload)) {
        const key = objectKey({ tenantId, key: upload.key }, copy);
        const content = await files.storage.get(key);
        if (content) yield { kind: 'file', uploadId: upload.id, copy, content };
        else files.onMissing(key);
      }
    }
  }
}

/** All that a tenant has, in an order that `TenantWriter` can take, here or in another database. */
export async function* readTenant(source: Source, tenantId: number): AsyncGenerator<TenantPiece> {
  for (const table of source.catalogue.ofTenants) yield* readRows(source.send, table, tenantId);
  yield* readJobs(source.send, tenantId);
  yield* readFiles(source, tenantId);
}
