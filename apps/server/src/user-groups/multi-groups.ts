import type { MultiGroup } from '@rookery/protocol';
import { audit, quoted } from '../audit/audit.ts';
import { insertGroup } from '../groups/create.ts';
import { deleteGroup } from '../groups/delete.ts';
import type { Actor } from '../platform/actor.ts';
import { everyone } from '../platform/changes/entries.ts';
import type { WriteTx } from '../platform/changes/write-tx.ts';
import { followRosters, renameConversation, tellOf } from './conversations.ts';
import { requireFreeName } from './edit.ts';
import { requireUserGroups } from './load.ts';

type Fields = Omit<MultiGroup, 'id'>;

async function setParts(
  tx: WriteTx,
  actor: Actor,
  groupId: number,
  userGroupIds: number[],
): Promise<void> {
  await requireUserGroups(tx, userGroupIds);
  await tx.db.deleteFrom('multiGroupParts').where('groupId', '=', groupId).execute();
  await tx.db
    .insertInto('multiGroupParts')
    .values([...new Set(userGroupIds)].map((userGroupId) => ({ groupId, userGroupId })))
    .execute();
  await tellOf(tx, actor.userId, [await followRosters(tx, groupId, userGroupIds)]);
}

export async function createMultiGroup(
  tx: WriteTx,
  actor: Actor,
  { name, userGroupIds }: Fields,
): Promise<number> {
  await requireFreeName(tx, name);
  const id = await insertGroup(tx, { type: 'managed', name }, []);
  await setParts(tx, actor, id, userGroupIds);
  await audit(tx, actor.userId, 'multiGroup.created', `made the multi-group ${quoted(name)}`);
  tx.emit('userGroups:changed', everyone, 0);
  return id;
}

export async function updateMultiGroup(
  tx: WriteTx,
  actor: Actor,
  before: MultiGroup,
  { name = before.name, userGroupIds }: Partial<Fields>,
): Promise<void> {
  if (name !== before.name) {
    await requireFreeName(tx, name, before.id);
    await renameConversation(tx, { groupId: before.id, userId: actor.userId }, name);
  }
  if (userGroupIds) await setParts(tx, actor, before.id, userGroupIds);
  await audit(tx, actor.userId, 'multiGroup.changed', `changed the multi-group ${quoted(name)}`);
  tx.emit('userGroups:changed', everyone, 0);
}

export async function deleteMultiGroup(
  tx: WriteTx,
  actor: Actor,
  { id, name }: MultiGroup,
): Promise<void> {
  await deleteGroup(tx, id);
  await audit(tx, actor.userId, 'multiGroup.deleted', `deleted the multi-group ${quoted(name)}`);
  tx.emit('userGroups:changed', everyone, 0);
}
