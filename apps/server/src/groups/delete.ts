import { purgeMessages } from '../messages/purge.ts';
import type { WriteTx } from '../platform/changes/write-tx.ts';
import type { Job } from '../platform/jobs/job.ts';
import { leaveGroup, memberIdsOf } from './membership.ts';

export const purgeGroup: Job<{ groupId: number }> = {
  name: 'groups.purge',
  async run({ changes }, tenantId, { groupId }) {
    while (await changes.write(tenantId, (tx) => purgeMessages(tx, groupId)));
    await changes.write(tenantId, (tx) =>
      tx.db.deleteFrom('groups').where('id', '=', groupId).execute(),
    );
  },
};

/** It is gone for everyone at once. Its history may be long, so a job clears that out. */
export async function deleteGroup(tx: WriteTx, groupId: number): Promise<void> {
  await tx.db.updateTable('groups').set({ state: 'deleted' }).where('id', '=', groupId).execute();
  await leaveGroup(tx, groupId, await memberIdsOf(tx, groupId));
  tx.enqueue(purgeGroup, { groupId });
}
