import type { Team } from '@rookery/protocol';
import { sql } from 'kysely';
import { type Actor, anyOf, deedOf, everyone, refusal, type WriteTx } from '../platform/index.ts';
import { audit } from '../workspace/index.ts';
import {
  followJointConversations,
  followRosters,
  type Movement,
  personOrCount,
  tellOf,
} from './conversations.ts';
import { refreshManaging } from './managing.ts';

export type Roster = Pick<Team, 'id' | 'name' | 'groupId' | 'manages'>;

interface Change {
  addIds?: number[];
  removeIds?: number[];
}

/** A place in a team that manages is as good as a role, and only admins set roles. */
export function requireMayStaff(actor: Actor, { name, manages }: Roster): void {
  if (!manages || actor.role === 'admin') return;
  throw refusal('team.adminsChooseMembers', { name });
}

async function requirePeople({ db }: WriteTx, userIds: number[]): Promise<void> {
  const found = await db
    .selectFrom('users')
    .select('id')
    .where('id', '=', anyOf(userIds))
    .where('status', '!=', 'deleted')
    .where('isBot', '=', false)
    .execute();
  if (found.length < new Set(userIds).size) throw refusal('person.notFound');
}

/**
 * Changes a roster and the conversations that follow it, its own first. It checks no rights and
 * posts no line.
 */
export async function moveMembers(
  tx: WriteTx,
  { id: userGroupId, groupId, manages }: Roster,
  { addIds = [], removeIds = [] }: Change,
): Promise<Movement[]> {
  await requirePeople(tx, addIds);
  const adding = new Set(addIds);
  const left = await tx.db
    .deleteFrom('userGroupMembers')
    .where('userGroupId', '=', userGroupId)
    .where('userId', '=', anyOf(removeIds.filter((id) => !adding.has(id))))
    .returning('userId')
    .execute();
  const { rows: came } = await sql<{ userId: number }>`
    insert into user_group_members (tenant_id, user_group_id, user_id)
    select ${tx.tenantId}, ${userGroupId}, unnest(${addIds}::bigint[])
    on conflict do nothing returning user_id
  `.execute(tx.db);
  const addedIds = came.map(({ userId }) => userId);
  const removedIds = left.map(({ userId }) => userId);
  if (addedIds.length + removedIds.length === 0) return [];

  await followRosters(tx, groupId, [userGroupId]);
  const movements = [{ groupId, addedIds, removedIds }];
  // Guardians come and go with their children, and only the children are named.
  const moved = new Set([...addedIds, ...removedIds]);
  for (const joint of await followJointConversations(tx, [userGroupId])) {
    movements.push({
      groupId: joint.groupId,
      addedIds: joint.addedIds.filter((id) => moved.has(id)),
      removedIds: joint.removedIds.filter((id) => moved.has(id)),
    });
  }
  if (manages) await refreshManaging(tx);
  tx.emit('userGroups:changed', everyone, 0);
  await tx.announce('rosterChanged', { userGroupId, addedIds, removedIds });
  return movements;
}

export async function changeRoster(
  tx: WriteTx,
  actor: Actor,
  roster: Roster,
  change: Change,
): Promise<void> {
  if (!change.addIds?.length && !change.removeIds?.length) return;
  requireMayStaff(actor, roster);
  const movements = await moveMembers(tx, roster, change);
  await tellOf(tx, actor.userId, movements);
  const { addedIds = [], removedIds = [] } = movements[0] ?? {};
  const { name } = roster;
  if (addedIds.length > 0) {
    await audit(
      tx,
      actor.userId,
      deedOf('team.membersAdded', { name, ...personOrCount(addedIds) }),
    );
  }
  if (removedIds.length > 0) {
    await audit(
      tx,
      actor.userId,
      deedOf('team.membersRemoved', { name, ...personOrCount(removedIds) }),
    );
  }
}

export function replaceRoster(
  tx: WriteTx,
  actor: Actor,
  team: Team,
  userIds: number[],
): Promise<void> {
  const [wanted, present] = [new Set(userIds), new Set(team.memberIds)];
  return changeRoster(tx, actor, team, {
    addIds: [...wanted.difference(present)],
    removeIds: [...present.difference(wanted)],
  });
}

/** Takes a deleted person off every roster. The chat module removes them from the conversations. */
export async function eraseFromRosters(tx: WriteTx, userId: number): Promise<void> {
  const { numDeletedRows } = await tx.db
    .deleteFrom('userGroupMembers')
    .where('userId', '=', userId)
    .executeTakeFirstOrThrow();
  if (numDeletedRows > 0n) tx.emit('userGroups:changed', everyone, 0);
}
