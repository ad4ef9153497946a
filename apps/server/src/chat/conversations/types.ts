import { sql } from 'kysely';
import { everyone, type WriteTx } from '../../platform/index.ts';
import { loadWorkspace } from '../../workspace/index.ts';

/** Call after the plan or the types that are switched on have changed. It deletes nothing. */
export async function applyConversationTypes(tx: WriteTx): Promise<void> {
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
