import { ApiError, limits, type Team } from '@rookery/protocol';
import { deleteConversation, insertConversation } from '../chat/index.ts';
import { type Actor, everyone, invalid, type WriteTx } from '../platform/index.ts';
import { audit, quoted } from '../workspace/index.ts';
import { renameConversation, tellOf } from './conversations.ts';
import { moveMembers, type Roster, requireMayStaff } from './roster.ts';

/** Names that differ only in case are the same name. */
export function nameKey(name: string): string {
  return name.normalize().toLowerCase();
}

/** User groups and multi-groups share one list in the sidebar, so they share their names too. */
export async function requireFreeName({ db }: WriteTx, name: string, ownId = 0): Promise<void> {
  const others = await db
    .selectFrom('groups')
    .select('name')
    .where('type', '=', 'managed')
    .where('state', '!=', 'deleted')
    .where('id', '!=', ownId)
    .execute();
  if (others.some((other) => nameKey(other.name) === nameKey(name))) {
    throw new ApiError('CONFLICT', `There is already a group named ${name}.`);
  }
  if (others.length >= limits.userGroups) {
    throw invalid(`There can be at most ${limits.userGroups} user groups and multi-groups.`);
  }
}

export async function createTeam(tx: WriteTx, name: string): Promise<Roster> {
  await requireFreeName(tx, name);
  const groupId = await insertConversation(tx, { type: 'managed', name }, []);
  const roster = { id: tx.nextId(), name, groupId, manages: false };
  await tx.db.insertInto('userGroups').values(roster).execute();
  tx.emit('userGroups:changed', everyone, 0);
  return roster;
}

export async function createTeamAs(tx: WriteTx, actor: Actor, name: string): Promise<Roster> {
  await audit(tx, actor.userId, 'userGroup.created', `made the user group ${quoted(name)}`);
  return createTeam(tx, name);
}

export async function renameTeam(
  tx: WriteTx,
  actor: Actor,
  { id, groupId, name: oldName }: Roster,
  name: string,
): Promise<void> {
  await requireFreeName(tx, name, groupId);
  await tx.db.updateTable('userGroups').set({ name }).where('id', '=', id).execute();
  await renameConversation(tx, { groupId, userId: actor.userId }, name);
  const deed = `renamed the user group ${quoted(oldName)} to ${quoted(name)}`;
  await audit(tx, actor.userId, 'userGroup.renamed', deed);
  tx.emit('userGroups:changed', everyone, 0);
}

/** A multi-group that it was part of stays, with its history, for the other user groups. */
export async function deleteTeam(tx: WriteTx, actor: Actor, userGroup: Team): Promise<void> {
  requireMayStaff(actor, userGroup);
  await tx.announce('userGroupDeleted', { userGroupId: userGroup.id });
  await tellOf(
    tx,
    actor.userId,
    await moveMembers(tx, userGroup, { removeIds: userGroup.memberIds }),
  );
  await tx.db.deleteFrom('userGroups').where('id', '=', userGroup.id).execute();
  await deleteConversation(tx, userGroup.groupId);
  const deed = `deleted the user group ${quoted(userGroup.name)}`;
  await audit(tx, actor.userId, 'userGroup.deleted', deed);
  tx.emit('userGroups:changed', everyone, 0);
}
