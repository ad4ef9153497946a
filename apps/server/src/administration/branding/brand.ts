import { buffer } from 'node:stream/consumers';
import type { Workspace } from '@rookery/protocol';
import { objectKey, type UploadRow } from '../../files/index.ts';
import { type Platform, refusal, type Tx } from '../../platform/index.ts';
import { loadWorkspace } from '../../workspace/index.ts';

export interface Brand {
  workspace: Workspace;
  logo: UploadRow | undefined;
}

export async function loadBrand(tx: Tx): Promise<Brand> {
  const [workspace, logo] = await Promise.all([
    loadWorkspace(tx),
    tx.db
      .selectFrom('uploads')
      .innerJoin('workspaces', 'workspaces.logoId', 'uploads.id')
      .selectAll('uploads')
      .executeTakeFirst(),
  ]);
  return { workspace, logo: workspace.logoUrl ? logo : undefined };
}

export async function logoBytes({ storage }: Platform, logo: UploadRow): Promise<Buffer> {
  const stream = await storage.get(objectKey(logo, 'original'));
  if (!stream) throw refusal('logo.notFound');
  return buffer(stream);
}

/**
 * Allows caching for a week and no longer, because a deleted tenant's host name may pass to
 * another.
 */
export function cacheFor({ brandVersion }: Workspace, asked?: string): Record<string, string> {
  return { 'cache-control': asked === brandVersion ? 'public, max-age=604800' : 'no-cache' };
}
