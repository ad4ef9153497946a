import { everyone, type Job, type WriteTx } from '../../platform/index.ts';
import { purgeMessages } from '../messages/purge.ts';
import { moveToOriginals } from '../safeguarding/originals.ts';
import { leaveConversation, memberIdsOf } from './membership.ts';

const MEMBERS_PER_WRITE = 1_000;

/** Removes some of a deleted channel's members, and says whether there may be more. */
async function purgeMembers({ db }: WriteTx, groupId: number): Promise<boolean> {
  const some = await db
    .selectFrom('groupMembers')
    .select('userId')
    .where('groupId', '=', groupId)
    .orderBy('userId')
    .limit(MEMBERS_PER_WRITE)
    .execute();
  const last = some.at(-1);
  if (!last) return false;
  await db
    .deleteFrom('groupMembers')
    .where('groupId', '=', groupId)
    .where('userId', '<=', last.userId)
    .execute();
  return some.length === MEMBERS_PER_WRITE;
}

export const purgeConversation: Job<{ groupId: number }> = {
  name: 'groups.purge',
  async run({ changes }, tenantId, { groupId }) {
    while (await changes.write(tenantId, (tx) => purgeMembers(tx, groupId)));
    while (await changes.write(tenantId, (tx) => moveToOriginals(tx, groupId)));
    while (await changes.write(tenantId, (tx) => purgeMessages(tx, groupId)));
    await changes.write(tenantId, (tx) =>
      tx.db.deleteFrom('groups').where('id', '=', groupId).execute(),
    );
  },
};

/** It is gone for everyone at once. A job clears out its history, and a channel's members. */
export async function deleteConversation(tx: WriteTx, groupId: number): Promise<void> {
  const { type } = await tx.db
    .updateTable('groups')
    .set({ state: 'deleted' })
    .where('id', '=', groupId)
    .returning('type')
    .executeTakeFirstOrThrow();
  if (type === 'public') {
    tx.control('leave', everyone, groupId);
    tx.emit('group:left', everyone, groupId);
  } else await leaveConversation(tx, groupId, await memberIdsOf(tx, groupId));
  tx.enqueue(purgeConversation, { groupId });
}
