import type { Child } from '@rookery/protocol';
import { minorsAmong } from '../../people/index.ts';
import { type Actor, refusal, type Tx } from '../../platform/index.ts';
import { coachedTeamIds } from '../../teams/index.ts';
import { accountRunBy } from '../accounts/access.ts';
import { loadAccount } from '../accounts/load.ts';
import { loadChild } from './load.ts';

/** Fetches a child for one of their guardians or a manager, and answers 404 to anyone else. */
export async function childSeenBy(tx: Tx, actor: Actor, id: number): Promise<Child> {
  const child = await loadChild(tx, id);
  if (actor.manages || child.guardianIds.includes(actor.userId)) return child;
  throw refusal('family.childNotFound');
}

/** For what is a guardian's own to decide, so that no manager can do it in their place. */
export async function childOfGuardian(tx: Tx, actor: Actor, id: number): Promise<Child> {
  const child = await childSeenBy(tx, actor, id);
  if (child.guardianIds.includes(actor.userId)) return child;
  throw refusal('family.guardiansOnly', { name: child.firstName });
}

export type Approver = 'manager' | 'guardian' | 'coach';

/** Says in what capacity the actor approves a person's guardians, or refuses. A minor never does. */
export async function approverOf(tx: Tx, actor: Actor, userId: number): Promise<Approver> {
  const [account, minors, teamIds] = await Promise.all([
    loadAccount(tx, userId),
    minorsAmong(tx, [actor.userId]),
    coachedTeamIds(tx, actor.userId),
  ]);
  if (minors.size > 0) throw refusal('family.linkingForbidden');
  if (actor.manages) {
    await accountRunBy(tx, actor, userId);
    return 'manager';
  }
  if (account.guardianIds?.includes(actor.userId)) return 'guardian';
  if (account.userGroupIds.some((id) => teamIds.includes(id))) return 'coach';
  throw refusal('family.linkingForbidden');
}
