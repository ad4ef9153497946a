import type { Parsed, Workspace } from '@rookery/protocol';
import { claimUploads, discardUploads } from '../../files/index.ts';
import { deedOf, type WriteTx } from '../../platform/index.ts';
import { audit, loadWorkspace, renameTenant, updateWorkspace } from '../../workspace/index.ts';

export async function changeBranding(
  tx: WriteTx,
  actorId: number,
  wanted: Parsed<'PATCH /api/branding', 'body'>,
): Promise<Workspace> {
  const before = await loadWorkspace(tx);
  if (wanted.name && wanted.name !== before.name) await renameTenant(tx, actorId, wanted.name);
  for (const field of ['colour', 'iconColour'] as const) {
    const colour = wanted[field];
    if (colour === undefined || colour === before[field]) continue;
    await updateWorkspace(tx, { [field]: colour });
    const deed =
      colour === null
        ? deedOf(`branding.${field}Reset`)
        : deedOf(`branding.${field}Set`, { colour });
    await audit(tx, actorId, deed);
  }
  return loadWorkspace(tx);
}

/** Takes a pending upload as the logo, or with null removes it. The old file is swept away. */
export async function setLogo(
  tx: WriteTx,
  actorId: number,
  logoId: number | null,
): Promise<Workspace> {
  const old = await tx.db.selectFrom('workspaces').select('logoId').executeTakeFirstOrThrow();
  if (logoId !== old.logoId) {
    if (logoId) await claimUploads(tx, [logoId], { use: 'brand' });
    if (old.logoId) await discardUploads(tx, 'id', [old.logoId]);
    await updateWorkspace(tx, { logoId });
    await audit(tx, actorId, deedOf(logoId ? 'branding.logoChanged' : 'branding.logoRemoved'));
  }
  return loadWorkspace(tx);
}
