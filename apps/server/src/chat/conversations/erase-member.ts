import { phraseOf, type WriteTx } from '../../platform/index.ts';
import { departFrom } from './members.ts';
import { leaveConversation } from './membership.ts';
import { changeConversation } from './update.ts';

/** Takes a deleted person out of every conversation, and makes their direct ones read-only. */
export async function eraseMember(tx: WriteTx, userId: number): Promise<void> {
  const groups = await tx.db
    .selectFrom('groupMembers')
    .innerJoin('groups', 'groups.id', 'groupMembers.groupId')
    .select(['groupId', 'type', 'ownerId'])
    .where('userId', '=', userId)
    .execute();
  for (const group of groups) {
    if (group.type === 'private') {
      await departFrom(tx, group, userId, {
        userId,
        phrase: phraseOf('conversation.left', { actor: { userId } }),
      });
      continue;
    }
    await leaveConversation(tx, group.groupId, [userId]);
    if (group.type === 'direct') await changeConversation(tx, group.groupId, { readOnly: true });
  }
}
