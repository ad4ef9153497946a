import type { Updateable } from 'kysely';
import { deedOf, type SharedTables, type WriteTx } from '../platform/index.ts';
import { audit } from './audit/audit.ts';
import { updateWorkspace } from './update.ts';

/** Edits the tenant's own row of the directory. Follow the commit with `tenants.announce`. */
export async function updateDirectory(
  tx: WriteTx,
  changes: Updateable<SharedTables['tenants']>,
): Promise<void> {
  await tx.inDirectory((db) =>
    db.updateTable('tenants').set(changes).where('id', '=', tx.tenantId).execute(),
  );
}

export async function renameTenant(
  tx: WriteTx,
  actorId: number | null,
  name: string,
): Promise<void> {
  await updateDirectory(tx, { name });
  await updateWorkspace(tx, { name });
  await audit(tx, actorId, deedOf('tenant.renamed', { name }));
}
