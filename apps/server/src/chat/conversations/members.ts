import { mention, notFound } from '@rookery/protocol';
import { isActivePerson } from '../../people/index.ts';
import { forbidden, type WriteTx } from '../../platform/index.ts';
import { postLine } from '../messages/post.ts';
import { type Membership, requireRunning } from './access.ts';
import { requireMayConverse } from './create.ts';
import { deleteConversation } from './delete.ts';
import { joinConversation, leaveConversation, memberIdsOf } from './membership.ts';
import { handOver } from './update.ts';

const list = new Intl.ListFormat('en-GB');
const fixedBecause = {
  public: 'A channel holds everyone. Mute it instead.',
  direct: 'A direct conversation keeps its two people.',
  managed: 'This conversation follows a user group.',
};

function requireChosenMembers({ type }: Membership): void {
  if (type !== 'private') throw forbidden(fixedBecause[type]);
}

export async function addMembers(tx: WriteTx, me: Membership, userIds: number[]): Promise<void> {
  requireChosenMembers(me);
  requireRunning(me);
  const together = new Set([...(await memberIdsOf(tx, me.groupId)), ...userIds]);
  await requireMayConverse(tx, me.userId, [...together]);
  const added = await joinConversation(tx, { id: me.groupId, type: me.type }, userIds);
  if (added.length === 0) return;
  const whom = added.length > 5 ? `${added.length} people` : list.format(added.map(mention));
  await postLine(tx, me, `${mention(me.userId)} added ${whom}`);
}

/** An owner who goes hands over to the longest-standing member, and the last one out deletes it. */
export async function departFrom(
  tx: WriteTx,
  { groupId, ownerId }: Pick<Membership, 'groupId' | 'ownerId'>,
  userId: number,
  line: { userId: number; text: string },
): Promise<void> {
  if ((await leaveConversation(tx, groupId, [userId])).length === 0) throw notFound('member');
  const [heir] = await memberIdsOf(tx, groupId);
  if (heir === undefined) return deleteConversation(tx, groupId);
  const author = { groupId, userId: line.userId };
  await postLine(tx, author, line.text);
  if (userId === ownerId) await handOver(tx, author, heir);
}

export async function removeMember(tx: WriteTx, me: Membership, userId: number): Promise<void> {
  requireChosenMembers(me);
  if (userId === me.userId) {
    return departFrom(tx, me, userId, { userId, text: `${mention(userId)} left` });
  }
  requireRunning(me);
  const remaining = (await memberIdsOf(tx, me.groupId)).filter((id) => id !== userId);
  const listener = tx.db
    .selectFrom('users')
    .select('id')
    .where('id', '=', userId)
    .where(isActivePerson);
  if (await listener.executeTakeFirst()) await requireMayConverse(tx, me.userId, remaining);
  const text = `${mention(me.userId)} removed ${mention(userId)}`;
  await departFrom(tx, me, userId, { userId: me.userId, text });
}
