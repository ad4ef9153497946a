import type { Readable } from 'node:stream';
import type { Send } from '../platform/database/builder.ts';
import type { Platform } from '../platform/platform.ts';
import { prepareDatabase } from '../prepare.ts';
import { readCatalogue } from './catalogue.ts';
import { count, type DirectoryEntry, emptyTally, type Manifest, type Tally } from './pieces.ts';
import { unpackArchive } from './unpack.ts';
import { TenantWriter, writeRows } from './write-tenant.ts';

/** More ids than a tenant, or the directory, can use in a second. */
const IDS_PER_SECOND = 10_000;
const LEAST_SECONDS = 3600;

/**
 * Clients still hold cursors, tokens and ids from after the backup. Were those numbers given out
 * again, a token could sign in as someone else. Skipping them also makes every client reload.
 */
async function skipLostNumbers(send: Send, { createdAt }: Manifest): Promise<void> {
  const lostSeconds = Math.max(0, Math.ceil((Date.now() - Date.parse(createdAt)) / 1000));
  const skipped = (lostSeconds + LEAST_SECONDS) * IDS_PER_SECOND;
  await send('update tenant_counters set seq = seq + $1, last_id = last_id + $1', [skipped]);
  await send(`select setval('tenant_ids', coalesce(max(id), 0) + $1) from tenants`, [skipped]);
}

async function requireNoTenants(send: Send): Promise<void> {
  const { rowCount } = await send('select from tenants limit 1');
  if (!rowCount) return;
  throw new Error('This database is in use. Restore into an empty one, before any node starts.');
}

/** Fills an empty database from a backup, all or nothing. Ids are kept, and so are sign-ins. */
export async function restore(platform: Platform, input: Readable): Promise<Tally> {
  const pieces = unpackArchive(input);
  const { value: first } = await pieces.next();
  if (first?.kind !== 'manifest' || first.manifest.holds !== 'deployment') {
    throw new Error('This is an export of one tenant. Use `rookery import`.');
  }
  await prepareDatabase(platform);

  async function copyIn(send: Send): Promise<Tally> {
    await requireNoTenants(send);
    const target = {
      ...platform,
      cluster: platform.database.main,
      send,
      catalogue: await readCatalogue(send),
    };
    const tally = emptyTally();
    let current: { entry: DirectoryEntry; writer: TenantWriter } | undefined;
    for await (const piece of pieces) {
      count(tally, piece);
      if (piece.kind === 'tenant') {
        await current?.writer.finish(current.entry);
        current = { entry: piece.tenant, writer: new TenantWriter(target, piece.tenant.id) };
      } else if (current && piece.kind !== 'manifest') await current.writer.write(piece);
      else if (piece.kind === 'rows') await writeRows(send, target.catalogue.shared, piece);
    }
    await current?.writer.finish(current.entry);
    await skipLostNumbers(send, first.manifest);
    return tally;
  }

  return platform.database.main.transaction('begin', copyIn, { patient: true });
}
