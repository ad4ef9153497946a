import type { Conversation } from '@rookery/protocol';
import { type Deed, deedOf, type WriteTx } from '../../platform/index.ts';
import { audit } from '../../workspace/index.ts';
import type { Membership } from './access.ts';
import { loadConversation } from './load.ts';

function deedsBetween(before: Conversation, after: Conversation): Deed[] {
  const { name } = after;
  return [
    before.name !== name && deedOf('channel.renamed', { oldName: before.name, name }),
    before.description !== after.description && deedOf('channel.described', { name }),
    before.readOnly !== after.readOnly &&
      (after.readOnly
        ? deedOf('channel.madeReadOnly', { name })
        : deedOf('channel.opened', { name })),
  ].filter((deed) => deed !== false);
}

/** Other kinds of conversation are their members' own business, and leave no entry. */
export async function auditChannel(
  tx: WriteTx,
  actorId: number,
  { before, after }: { before?: Conversation; after?: Conversation },
): Promise<void> {
  const conversation = after ?? before;
  if (conversation?.type !== 'public') return;
  if (before && after) {
    for (const deed of deedsBetween(before, after)) {
      await audit(tx, actorId, deed);
    }
  } else {
    const { name } = conversation;
    const deed = after ? deedOf('channel.created', { name }) : deedOf('channel.deleted', { name });
    await audit(tx, actorId, deed);
  }
}

export async function auditModeration(
  tx: WriteTx,
  me: Membership,
  authorId: number,
): Promise<void> {
  if (me.type !== 'public' || me.userId === authorId) return;
  const { name } = await loadConversation(tx, me.groupId);
  await audit(tx, me.userId, deedOf('message.moderated', { author: { userId: authorId }, name }));
}
