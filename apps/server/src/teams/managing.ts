import { sql } from 'kysely';
import { type Actor, anyOf, deedOf, everyone, type WriteTx } from '../platform/index.ts';
import { audit } from '../workspace/index.ts';
import { hasTeams, requireTeams } from './load.ts';
import { quotedNames } from './quoted-names.ts';

/** Brings `users.inManagingGroup` in line with the rosters and the plan. */
export async function refreshManaging(tx: WriteTx): Promise<void> {
  const rostered = await tx.db
    .selectFrom('userGroupMembers')
    .innerJoin('userGroups', 'userGroups.id', 'userGroupId')
    .select('userId')
    .where('manages', '=', true)
    .execute();
  const ids = (await hasTeams(tx)) ? rostered.map(({ userId }) => userId) : [];
  const changed = await tx.db
    .updateTable('users')
    .set((eb) => ({ inManagingGroup: eb.not('inManagingGroup') }))
    .where('inManagingGroup', '!=', sql<boolean>`(id = ${anyOf(ids)})`)
    .returning(['id', 'role'])
    .execute();
  for (const { id } of changed) tx.emit('me:updated', { userIds: [id] }, id);
  // Those who manage by their role keep their rights. See `endsHandouts` for the others.
  const issuerIds = changed.flatMap(({ id, role }) => (role === 'member' ? id : []));
  if (issuerIds.length > 0) await tx.announce('handoutsEnded', { issuerIds });
}

export async function setManaging(
  tx: WriteTx,
  actor: Actor,
  userGroupIds: number[],
): Promise<void> {
  const names = await requireTeams(tx, userGroupIds);
  const deed =
    names.length > 0
      ? deedOf('team.managingSet', { teams: quotedNames(names) })
      : deedOf('team.managingCleared');
  await audit(tx, actor.userId, deed);
  await tx.db
    .updateTable('userGroups')
    .set({ manages: sql`id = ${anyOf(userGroupIds)}` })
    .execute();
  await refreshManaging(tx);
  tx.emit('userGroups:changed', everyone, 0);
}
