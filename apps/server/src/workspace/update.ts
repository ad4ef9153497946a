import type { Updateable } from 'kysely';
import { everyone, type Tables, type WriteTx } from '../platform/index.ts';

/** Stores the changes and tells every client. There must be at least one. */
export async function updateWorkspace(
  tx: WriteTx,
  changes: Updateable<Tables['workspaces']>,
): Promise<void> {
  await tx.db.updateTable('workspaces').set(changes).execute();
  tx.emit('workspace:updated', everyone, 0);
}
