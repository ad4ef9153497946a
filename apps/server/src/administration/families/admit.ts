import { isMinor, type Joiners } from '@rookery/protocol';
import { childIdsOf, fullName } from '../../people/index.ts';
import { type Config, refusal, type Tx, type WriteTx } from '../../platform/index.ts';
import { nameKey } from '../../teams/index.ts';
import { makeChild } from './children.ts';
import { loadChildren } from './load.ts';

/** Refuses at once what could not be approved later. `userId` is missing for a stranger. */
export async function requireJoinable(
  tx: Tx,
  { children, childIds }: Joiners,
  userId?: number,
): Promise<void> {
  const adult = children.find(({ birthDate }) => !isMinor({ birthDate, isChild: true }));
  if (adult) throw refusal('family.notAMinor', { name: adult.firstName });
  const ownIds = userId === undefined ? [] : await childIdsOf(tx, userId);
  if (childIds.some((id) => !ownIds.includes(id))) throw refusal('family.childNotFound');
}

/**
 * Makes the new children of someone who uses a join link, and returns everyone who comes onto the
 * roster. A name that one of their children has already means that child, so that a repeated
 * request or a second team's link makes nobody twice.
 */
export async function admitFamily(
  tx: WriteTx,
  config: Config,
  { userId, approverId }: { userId: number; approverId: number },
  joiners: Joiners | null,
): Promise<number[]> {
  if (!joiners) return [userId];
  const own = await loadChildren(tx, userId);
  const idsByName = new Map(own.map((child) => [nameKey(fullName(child)), child.id]));
  // A link may have ended while the request waited.
  const userIds = joiners.childIds.filter((id) => own.some((child) => child.id === id));
  for (const child of joiners.children) {
    const name = nameKey(fullName(child));
    const id =
      idsByName.get(name) ??
      (await makeChild(tx, config, approverId, { ...child, guardianIds: [userId] }));
    idsByName.set(name, id);
    userIds.push(id);
  }
  return joiners.joinsToo ? [userId, ...userIds] : userIds;
}
