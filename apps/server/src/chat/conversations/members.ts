import type { Phrase } from '@rookery/protocol';
import { isActivePerson } from '../../people/index.ts';
import { phraseOf, refusal, type WriteTx } from '../../platform/index.ts';
import { requireNotBlocked } from '../blocks/blocks.ts';
import { postLine } from '../messages/post.ts';
import { requireGuardians } from '../safeguarding/guardians.ts';
import { noteMinors } from '../safeguarding/originals.ts';
import { type Membership, requireMayRun } from './access.ts';
import { requireMayConverse } from './create.ts';
import { deleteConversation } from './delete.ts';
import { joinConversation, leaveConversation, memberIdsOf } from './membership.ts';
import { handOver } from './update.ts';

/** A system line names up to this many people, and counts any more. */
const MOST_NAMED = 5;

const fixedBecause = {
  public: 'channel.membersDecide',
  direct: 'conversation.directKeepsPair',
  managed: 'conversation.followsTeam',
} as const;

function requireChosenMembers({ type }: Membership): void {
  if (type !== 'private') throw refusal(fixedBecause[type]);
}

export async function addMembers(tx: WriteTx, me: Membership, userIds: number[]): Promise<void> {
  requireChosenMembers(me);
  requireMayRun(me);
  const people = { memberIds: await memberIdsOf(tx, me.groupId), addedIds: userIds };
  await requireMayConverse(tx, me.userId, [...new Set([...people.memberIds, ...userIds])]);
  await requireNotBlocked(tx, me.userId, me.type, people);
  await requireGuardians(tx, me.type, people);
  const added = await joinConversation(tx, { id: me.groupId, type: me.type }, userIds);
  if (added.length === 0) return;
  const actor = { userId: me.userId };
  const line =
    added.length > MOST_NAMED
      ? phraseOf('conversation.addedCount', { actor, count: added.length })
      : phraseOf('conversation.added', { actor, people: { userIds: added } });
  await postLine(tx, me, line);
  await noteMinors(tx, me);
}

/**
 * Removes a member. A departing owner is succeeded by the earliest member, and an empty
 * conversation is deleted.
 */
export async function departFrom(
  tx: WriteTx,
  { groupId, ownerId }: Pick<Membership, 'groupId' | 'ownerId'>,
  userId: number,
  line: { userId: number; phrase: Phrase },
): Promise<void> {
  if ((await leaveConversation(tx, groupId, [userId])).length === 0)
    throw refusal('member.notFound');
  const [newOwner] = await memberIdsOf(tx, groupId);
  if (newOwner === undefined) return deleteConversation(tx, groupId);
  const author = { groupId, userId: line.userId };
  await postLine(tx, author, line.phrase);
  if (userId === ownerId) await handOver(tx, author, newOwner);
}

/** It posts no line, since a channel of hundreds would fill up with them. */
async function leaveChannel(
  tx: WriteTx,
  { groupId, userId, isDefault }: Membership,
): Promise<void> {
  if (isDefault) throw refusal('channel.defaultKeepsEveryone');
  await leaveConversation(tx, groupId, [userId]);
}

export async function removeMember(tx: WriteTx, me: Membership, userId: number): Promise<void> {
  if (me.type === 'public' && userId === me.userId) return leaveChannel(tx, me);
  requireChosenMembers(me);
  await noteMinors(tx, me);
  if (userId === me.userId) {
    return departFrom(tx, me, userId, {
      userId,
      phrase: phraseOf('conversation.left', { actor: { userId } }),
    });
  }
  requireMayRun(me);
  const remaining = (await memberIdsOf(tx, me.groupId)).filter((id) => id !== userId);
  const activePerson = tx.db
    .selectFrom('users')
    .select('id')
    .where('id', '=', userId)
    .where(isActivePerson);
  if (await activePerson.executeTakeFirst()) await requireMayConverse(tx, me.userId, remaining);
  const phrase = phraseOf('conversation.removed', {
    actor: { userId: me.userId },
    person: { userId },
  });
  await departFrom(tx, me, userId, { userId: me.userId, phrase });
}
