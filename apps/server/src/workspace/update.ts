import type { Updateable } from 'kysely';
import { everyone } from '../platform/changes/entries.ts';
import type { WriteTx } from '../platform/changes/write-tx.ts';
import type { Tables } from '../platform/database/tables.ts';

/** Stores the changes and tells every client. There must be at least one. */
export async function updateWorkspace(
  tx: WriteTx,
  changes: Updateable<Tables['workspaces']>,
): Promise<void> {
  await tx.db.updateTable('workspaces').set(changes).execute();
  tx.emit('workspace:updated', everyone, 0);
}
