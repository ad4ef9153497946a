import { limits, type Team } from '@rookery/protocol';
import { deleteConversation, insertConversation } from '../chat/index.ts';
import { type Actor, deedOf, everyone, refusal, type WriteTx } from '../platform/index.ts';
import { audit } from '../workspace/index.ts';
import { renameConversation, tellOf } from './conversations.ts';
import { moveMembers, type Roster, requireMayStaff } from './roster.ts';

/** Names that differ only in case are the same name. */
export function nameKey(name: string): string {
  return name.normalize().toLowerCase();
}

/** Teams and joint conversations share one list in the sidebar, so they share their names too. */
export async function requireFreeName({ db }: WriteTx, name: string, ownId = 0): Promise<void> {
  const others = await db
    .selectFrom('groups')
    .select('name')
    .where('type', '=', 'managed')
    .where('state', '!=', 'deleted')
    .where('id', '!=', ownId)
    .execute();
  if (others.some((other) => nameKey(other.name) === nameKey(name))) {
    throw refusal('team.nameTaken', { name });
  }
  if (others.length >= limits.userGroups) {
    throw refusal('team.tooMany', { max: limits.userGroups });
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
  await audit(tx, actor.userId, deedOf('team.created', { name }));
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

  await audit(tx, actor.userId, deedOf('team.renamed', { oldName, name }));
  tx.emit('userGroups:changed', everyone, 0);
}

/** A joint conversation that it was part of stays, with its history, for the other teams. */
export async function deleteTeam(tx: WriteTx, actor: Actor, team: Team): Promise<void> {
  requireMayStaff(actor, team);
  await tx.announce('userGroupDeleted', { userGroupId: team.id });
  await tellOf(tx, actor.userId, await moveMembers(tx, team, { removeIds: team.memberIds }));
  await tx.db.deleteFrom('userGroups').where('id', '=', team.id).execute();
  await deleteConversation(tx, team.groupId);

  await audit(tx, actor.userId, deedOf('team.deleted', { name: team.name }));
  tx.emit('userGroups:changed', everyone, 0);
}
