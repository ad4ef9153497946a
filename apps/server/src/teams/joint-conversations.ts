import type { JointConversation } from '@rookery/protocol';
import { deleteConversation, insertConversation } from '../chat/index.ts';
import { type Actor, deedOf, everyone, type WriteTx } from '../platform/index.ts';
import { audit } from '../workspace/index.ts';
import { followRosters, renameConversation, tellOf } from './conversations.ts';
import { requireFreeName } from './edit.ts';
import { requireTeams } from './load.ts';

type Fields = Omit<JointConversation, 'id'>;

async function setParts(
  tx: WriteTx,
  actor: Actor,
  groupId: number,
  userGroupIds: number[],
): Promise<void> {
  await requireTeams(tx, userGroupIds);
  await tx.db.deleteFrom('multiGroupParts').where('groupId', '=', groupId).execute();
  await tx.db
    .insertInto('multiGroupParts')
    .values([...new Set(userGroupIds)].map((userGroupId) => ({ groupId, userGroupId })))
    .execute();
  await tellOf(tx, actor.userId, [await followRosters(tx, groupId, userGroupIds)]);
}

export async function createJointConversation(
  tx: WriteTx,
  actor: Actor,
  { name, userGroupIds }: Fields,
): Promise<number> {
  await requireFreeName(tx, name);
  const id = await insertConversation(tx, { type: 'managed', name }, []);
  await setParts(tx, actor, id, userGroupIds);
  await audit(tx, actor.userId, deedOf('jointConversation.created', { name }));
  tx.emit('userGroups:changed', everyone, 0);
  return id;
}

export async function updateJointConversation(
  tx: WriteTx,
  actor: Actor,
  before: JointConversation,
  { name = before.name, userGroupIds }: Partial<Fields>,
): Promise<void> {
  if (name !== before.name) {
    await requireFreeName(tx, name, before.id);
    await renameConversation(tx, { groupId: before.id, userId: actor.userId }, name);
  }
  if (userGroupIds) await setParts(tx, actor, before.id, userGroupIds);
  await audit(tx, actor.userId, deedOf('jointConversation.changed', { name }));
  tx.emit('userGroups:changed', everyone, 0);
}

export async function deleteJointConversation(
  tx: WriteTx,
  actor: Actor,
  { id, name }: JointConversation,
): Promise<void> {
  await deleteConversation(tx, id);
  await audit(tx, actor.userId, deedOf('jointConversation.deleted', { name }));
  tx.emit('userGroups:changed', everyone, 0);
}
