import type { Tx, WriteTx } from '../../platform/index.ts';

/** A workspace that has been filled with people through the API is past its set-up. */
export async function needsSetUp({ db }: Tx): Promise<boolean> {
  const workspace = await db
    .selectFrom('workspaces')
    .select('needsSetUp')
    .executeTakeFirstOrThrow();
  if (!workspace.needsSetUp) return false;
  return (await db.selectFrom('users').select('id').limit(2).execute()).length === 1;
}

export async function finishSetUp({ db }: WriteTx): Promise<void> {
  await db.updateTable('workspaces').set({ needsSetUp: false }).execute();
}
