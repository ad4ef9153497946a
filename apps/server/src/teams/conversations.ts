import type { Phrase, Value } from '@rookery/protocol';
import {
  type Author,
  changeConversation,
  joinConversation,
  leaveConversation,
  memberIdsOf,
  postLine,
} from '../chat/index.ts';
import { guardianIdsOf } from '../people/index.ts';
import { anyOf, phraseOf, type WriteTx } from '../platform/index.ts';
import { loadJointConversations } from './load.ts';

/** The people who were added to and removed from a team's or a joint conversation. */
export interface Movement {
  groupId: number;
  addedIds: number[];
  removedIds: number[];
}

/** Makes a conversation's members those of these teams, and their guardians. */
export async function followRosters(
  tx: WriteTx,
  groupId: number,
  userGroupIds: number[],
): Promise<Movement> {
  const [rostered, memberIds] = await Promise.all([
    tx.db
      .selectFrom('userGroupMembers')
      .select('userId')
      .where('userGroupId', '=', anyOf(userGroupIds))
      .execute(),
    memberIdsOf(tx, groupId),
  ]);
  const rosteredIds = rostered.map(({ userId }) => userId);
  const wanted = new Set([...rosteredIds, ...(await guardianIdsOf(tx, rosteredIds))]);
  const present = new Set(memberIds);
  const removedIds = await leaveConversation(tx, groupId, [...present.difference(wanted)]);
  const addedIds = await joinConversation(tx, { id: groupId, type: 'managed' }, [
    ...wanted.difference(present),
  ]);
  return { groupId, addedIds, removedIds };
}

/** As `followRosters`, for each joint conversation that one of these teams is part of. */
export async function followJointConversations(
  tx: WriteTx,
  teamIds: number[],
): Promise<Movement[]> {
  const movements: Movement[] = [];
  for (const { id, userGroupIds } of await loadJointConversations(tx)) {
    if (!userGroupIds.some((teamId) => teamIds.includes(teamId))) continue;
    movements.push(await followRosters(tx, id, userGroupIds));
  }
  return movements;
}

/** The values of a sentence that names one person, or counts several. */
export function personOrCount(userIds: number[]): { count: number; person: Value } {
  return { count: userIds.length, person: { userIds: userIds.slice(0, 1) } };
}

function lineAbout(actorId: number, userIds: number[], did: 'added' | 'removed'): Phrase {
  const actor = { userId: actorId };
  if (userIds.length === 1 && userIds[0] === actorId) {
    return phraseOf(did === 'added' ? 'team.joinedLine' : 'conversation.left', { actor });
  }
  return phraseOf(`team.${did}Line`, { actor, ...personOrCount(userIds) });
}

/**
 * Posts one system line for each conversation and direction, which names one person or counts
 * several.
 */
export async function tellOf(tx: WriteTx, actorId: number, movements: Movement[]): Promise<void> {
  for (const [groupId, ofConversation] of Map.groupBy(movements, (movement) => movement.groupId)) {
    for (const did of ['removed', 'added'] as const) {
      const userIds = ofConversation.flatMap((movement) => movement[`${did}Ids`]);
      if (userIds.length === 0) continue;
      await postLine(tx, { groupId, userId: actorId }, lineAbout(actorId, userIds, did));
    }
  }
}

export async function renameConversation(tx: WriteTx, author: Author, name: string): Promise<void> {
  await changeConversation(tx, author.groupId, { name });
  await postLine(
    tx,
    author,
    phraseOf('conversation.renamed', { actor: { userId: author.userId }, name }),
  );
}
