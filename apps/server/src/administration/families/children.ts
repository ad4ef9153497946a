import { type Child, isMinor, type Parsed } from '@rookery/protocol';
import { createChildren, type NewChild, updateUser } from '../../people/index.ts';
import {
  type Actor,
  type Config,
  deedOf,
  refusal,
  type SignedIn,
  type WriteTx,
} from '../../platform/index.ts';
import { coachedTeamIds } from '../../teams/index.ts';
import { audit, requireRoomForPeople } from '../../workspace/index.ts';
import { setTeams } from '../accounts/edit.ts';

/** Makes one child within the quota, and audits it. It checks no rights. */
export async function makeChild(
  tx: WriteTx,
  config: Config,
  actorId: number,
  details: Omit<NewChild, 'id'>,
): Promise<number> {
  await requireRoomForPeople(tx, config, 1);
  const id = tx.nextId();
  await audit(tx, actorId, deedOf('family.childAdded', { child: { userId: id } }));
  await createChildren(tx, actorId, [{ ...details, id }]);
  return id;
}

/** A coach adds children only to teams that they coach. */
export async function addChild(
  tx: WriteTx,
  { actor, platform }: SignedIn,
  { userGroupIds, ...details }: Parsed<'POST /api/children', 'body'>,
): Promise<number> {
  const coachedIds = await coachedTeamIds(tx, actor.userId);
  const isCoach = userGroupIds.length > 0 && userGroupIds.every((id) => coachedIds.includes(id));
  if (!actor.manages && !isCoach) throw refusal('family.addingForbidden');
  const id = await makeChild(tx, platform.config, actor.userId, details);
  await setTeams(tx, actor, { id, userGroupIds: [] }, userGroupIds);
  return id;
}

/**
 * A guardian can neither make their child an adult, which would end the child's protection, nor
 * put off the birthday of one who signs in, which would prolong their own access.
 */
export async function editChild(
  tx: WriteTx,
  actor: Actor,
  child: Child,
  changes: Parsed<'PATCH /api/children/:id', 'body'>,
): Promise<void> {
  const { birthDate = child.birthDate } = changes;
  if (birthDate !== child.birthDate) {
    if (child.email !== null && child.birthDate !== null) throw refusal('family.birthDateFixed');
    if (!isMinor({ birthDate, isChild: true }))
      throw refusal('family.notAMinor', { name: child.firstName });
  }
  await updateUser(tx, child.id, changes);
  await audit(tx, actor.userId, deedOf('account.edited', { person: { userId: child.id } }));
}
