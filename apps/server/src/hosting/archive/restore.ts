import type { Readable } from 'node:stream';
import { type Platform, prepareDatabase, type Send } from '../../platform/index.ts';
import { readCatalogue } from './catalogue.ts';
import { count, type DirectoryEntry, emptyTally, type Tally } from './pieces.ts';
import { unpackArchive } from './unpack.ts';
import { TenantWriter, writeRows } from './write-tenant.ts';

/**
 * Clients still hold cursors, tokens and ids from after the backup. Were those numbers given out
 * again, a token could sign in as someone else. A new epoch skips them, as after a failover.
 */
async function endEpoch(send: Send): Promise<void> {
  await send(`update tenant_counters set epoch = ''; update tenant_id_epoch set epoch = ''`);
  await send(`select setval('tenant_ids', max(id)) from tenants`);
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
    await endEpoch(send);
    return tally;
  }

  return platform.database.main.transaction('begin', copyIn, { patient: true });
}
