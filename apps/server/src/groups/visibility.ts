import { sql } from 'kysely';
import { everyone } from '../platform/changes/entries.ts';
import type { WriteTx } from '../platform/changes/write-tx.ts';
import { loadWorkspace } from '../workspace/load.ts';

/** Call after the plan or the types that are switched on have changed. It deletes nothing. */
export async function applyGroupTypes(tx: WriteTx): Promise<void> {
  const { groupTypes } = await loadWorkspace(tx);
  const state = sql<
    'shown' | 'hidden'
  >`case when type = any(${groupTypes}) then 'shown' else 'hidden' end`;
  const { numUpdatedRows } = await tx.db
    .updateTable('groups')
    .set({ state })
    .where('state', 'not in', ['deleted', state])
    .executeTakeFirstOrThrow();
  if (numUpdatedRows > 0n) tx.control('resync', everyone);
}
