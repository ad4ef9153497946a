import { sql } from 'kysely';
import { changeConversation } from '../chat/index.ts';
import { type Actor, anyOf, deedOf, everyone, type WriteTx } from '../platform/index.ts';
import { audit } from '../workspace/index.ts';
import { coachedTeamIds } from './access.ts';
import { loadTeam } from './load.ts';
import { changeRoster, eraseFromRosters, type Roster, requireMayStaff } from './roster.ts';

/** Brings the conversation's copy of a team's coaches in line with its roster. */
export async function followCoaches(tx: WriteTx, userGroupId: number): Promise<void> {
  const { groupId, coachIds } = await loadTeam(tx, userGroupId);
  const copy = await tx.db
    .selectFrom('groups')
    .select('coachIds')
    .where('id', '=', groupId)
    .executeTakeFirstOrThrow();
  const [before, after] = [new Set(copy.coachIds), new Set(coachIds)];
  if (before.symmetricDifference(after).size === 0) return;
  await changeConversation(tx, groupId, { coachIds });
  await tx.announce('coachesChanged', { userGroupId, formerIds: [...before.difference(after)] });
}

/** A coach is always on the roster, so whoever leaves a team stops coaching it too. */
export async function setCoaches(
  tx: WriteTx,
  actor: Actor,
  roster: Roster,
  coachIds: number[],
): Promise<void> {
  await changeRoster(tx, actor, roster, { addIds: coachIds });
  const changed = await tx.db
    .updateTable('userGroupMembers')
    .set((eb) => ({ isCoach: eb.not('isCoach') }))
    .where('userGroupId', '=', roster.id)
    .where('isCoach', '!=', sql<boolean>`(user_id = ${anyOf(coachIds)})`)
    .returning(['userId', 'isCoach'])
    .execute();
  if (changed.length === 0) return;
  requireMayStaff(actor, roster);
  for (const { userId, isCoach } of changed) {
    const kind = isCoach ? 'team.coachAppointed' : 'team.coachStoodDown';
    await audit(tx, actor.userId, deedOf(kind, { name: roster.name, person: { userId } }));
  }
  await followCoaches(tx, roster.id);
  tx.emit('userGroups:changed', everyone, 0);
}

/** Takes a deleted person off the rosters, and off the conversations' lists of coaches. */
export async function eraseMember(tx: WriteTx, userId: number): Promise<void> {
  const teamIds = await coachedTeamIds(tx, userId);
  await eraseFromRosters(tx, userId);
  for (const id of teamIds) await followCoaches(tx, id);
}
