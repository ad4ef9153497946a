import { phraseOf, type WriteTx } from '../../platform/index.ts';
import { departFrom } from './members.ts';
import { leaveConversation } from './membership.ts';
import { changeConversation } from './update.ts';

/** Takes a deleted person out of every conversation, and makes their direct ones read-only. */
export async function eraseMember(tx: WriteTx, userId: number): Promise<void> {
  const conversations = await tx.db
    .selectFrom('groupMembers')
    .innerJoin('groups', 'groups.id', 'groupMembers.groupId')
    .select(['groupId', 'type', 'ownerId'])
    .where('userId', '=', userId)
    .execute();
  for (const conversation of conversations) {
    if (conversation.type === 'private') {
      await departFrom(tx, conversation, userId, {
        userId,
        phrase: phraseOf('conversation.left', { actor: { userId } }),
      });
      continue;
    }
    await leaveConversation(tx, conversation.groupId, [userId]);
    if (conversation.type === 'direct')
      await changeConversation(tx, conversation.groupId, { readOnly: true });
  }
}
