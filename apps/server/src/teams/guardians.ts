import { anyOf, type DomainEvents, type WriteTx } from '../platform/index.ts';
import { followJointConversations, followRosters, type Movement, tellOf } from './conversations.ts';

/** Guardians enter and leave the conversations of their children's teams, but never a roster. */
export async function followGuardians(
  tx: WriteTx,
  { added, removed, actorId }: DomainEvents['guardiansChanged'],
): Promise<void> {
  const childIds = [...added, ...removed].map(({ childId }) => childId);
  const teams = await tx.db
    .selectFrom('userGroups')
    .innerJoin('userGroupMembers', 'userGroupId', 'userGroups.id')
    .select(['id', 'groupId'])
    .distinct()
    .where('userId', '=', anyOf(childIds))
    .execute();
  if (teams.length === 0) return;
  const movements: Movement[] = [];
  for (const { id, groupId } of teams) movements.push(await followRosters(tx, groupId, [id]));
  const teamIds = teams.map(({ id }) => id);
  movements.push(...(await followJointConversations(tx, teamIds)));
  if (actorId !== null) await tellOf(tx, actorId, movements);
}
