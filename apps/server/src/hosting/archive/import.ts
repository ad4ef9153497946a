import type { Readable } from 'node:stream';
import { hostEndpoints, type Tenant } from '@rookery/protocol';
import {
  nextTenantId,
  type Platform,
  parse,
  prepareDatabase,
  ROOT_SLUG,
  type Send,
  sendOn,
} from '../../platform/index.ts';
import { deleteTenant } from '../delete-tenant.ts';
import { updateTenant } from '../update-tenant.ts';
import { readCatalogue } from './catalogue.ts';
import type { DirectoryEntry, Piece } from './pieces.ts';
import { unpackArchive } from './unpack.ts';
import { TenantWriter } from './write-tenant.ts';

interface Options {
  /** In host mode, where it goes. The default is the slug that it had. */
  slug?: string;
  /** Deletes the tenant that is there now, once the new one has arrived whole. */
  replace?: boolean;
}

const newSlug = hostEndpoints['POST /api/host/tenants'].body.pick({ slug: true });

async function openTenant(pieces: AsyncIterator<Piece, void>): Promise<DirectoryEntry> {
  const { value: first } = await pieces.next();
  if (first?.kind === 'manifest' && first.manifest.holds === 'deployment') {
    throw new Error('This is a backup of a whole deployment. Use `rookery restore`.');
  }
  const { value: second } = await pieces.next();
  if (second?.kind !== 'tenant') throw new Error('The archive holds no tenant.');
  return second.tenant;
}

function slugFor({ config }: Platform, entry: DirectoryEntry, { slug }: Options): string {
  if (config.APP_TYPE === 'selfhost') {
    if (slug) throw new Error('A self-hosted deployment has one workspace. Leave out --tenant.');
    return ROOT_SLUG;
  }
  if (!slug && entry.slug === ROOT_SLUG) {
    throw new Error('This workspace was self-hosted. Give it a slug with --tenant.');
  }
  return parse(newSlug, { slug: slug ?? entry.slug }).slug;
}

/**
 * A person's token names the tenant's old id, and a push subscription belongs to the old address
 * and push keys, so neither works here. A bot's token names no tenant, and stays.
 */
async function dropSignIns(send: Send, id: number): Promise<void> {
  await send('delete from push_subscriptions where tenant_id = $1', [id]);
  await send('delete from displaced_sessions where tenant_id = $1', [id]);
  await send(`delete from sessions where tenant_id = $1 and device <> 'program'`, [id]);
}

/** The tenant gets a new id, so sign-ins from where it was do not count here. */
export async function importTenant(
  platform: Platform,
  input: Readable,
  options: Options,
): Promise<Tenant> {
  const { config, database, storage } = platform;
  const pieces = unpackArchive(input);
  const entry = await openTenant(pieces);
  const slug = slugFor(platform, entry, options);
  await prepareDatabase(platform);
  const former = await database.main.owner
    .selectFrom('tenants')
    .select(['id', 'customDomain'])
    .where('slug', '=', slug)
    .executeTakeFirst();
  if (former && !options.replace) {
    const taken = slug === ROOT_SLUG ? 'There is a workspace here' : `"${slug}" is taken`;
    throw new Error(`${taken}. To delete that one and put this in its place, add --replace.`);
  }

  const id = await nextTenantId(sendOn(database.main.pool));

  async function copyIn(send: Send): Promise<void> {
    const writer = new TenantWriter(
      { ...platform, cluster: database.main, send, catalogue: await readCatalogue(send) },
      id,
    );
    try {
      for await (const piece of pieces) {
        if (piece.kind === 'manifest' || piece.kind === 'tenant') {
          throw new Error('The archive holds more than one tenant.');
        }
        await writer.write(piece);
      }
      await send(
        `update tenants set slug = '_replaced-' || id, custom_domain = null where id = $1`,
        [former?.id],
      );
      // Under its new id it has no lost commits, so its counters need not jump.
      await send('update tenant_counters set epoch = default where tenant_id = $1', [id]);
      await dropSignIns(send, id);
      await writer.finish({ ...entry, slug, customDomain: former?.customDomain ?? null });
    } catch (error) {
      for (const key of writer.stored) await storage.delete(key).catch(() => undefined);
      throw error;
    }
  }

  await database.main.transaction('begin', copyIn, { patient: true });
  const plan = config.APP_TYPE === 'selfhost' ? 'team' : entry.plan;
  // Quotas are this operator's to give, whatever the archive says.
  const quotas = { people: null, storageBytes: null, mailPerDay: null };
  const tenant = await updateTenant(platform, id, { plan, status: 'active', quotas });
  if (former) await deleteTenant(platform, former.id);
  return tenant;
}
