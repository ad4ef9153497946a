import type { Parsed } from '@rookery/protocol';
import { phraseOf, refusal, type WriteTx } from '../../platform/index.ts';
import { type Author, postLine } from '../messages/post.ts';
import { requireSafeToPost } from '../safeguarding/safeguards.ts';
import { loadMemberships, type Membership, requireMayRun } from './access.ts';
import { loadConversation } from './load.ts';

type Changes = Parsed<'PATCH /api/groups/:id', 'body'>;

/** Stores and announces the changes, without checking rights. */
export async function changeConversation(
  tx: WriteTx,
  groupId: number,
  changes: Changes & { coachIds?: number[] },
): Promise<void> {
  if (Object.values(changes).every((value) => value === undefined)) return;
  await tx.db.updateTable('groups').set(changes).where('id', '=', groupId).execute();
  tx.emit('group:updated', { room: groupId }, groupId);
}

export async function handOver(tx: WriteTx, author: Author, ownerId: number): Promise<void> {
  await changeConversation(tx, author.groupId, { ownerId });
  await postLine(tx, author, phraseOf('conversation.ownerChanged', { owner: { userId: ownerId } }));
}

export async function updateConversation(
  tx: WriteTx,
  me: Membership,
  changes: Changes,
): Promise<void> {
  requireMayRun(me);
  const { ownerId, ...rest } = changes;
  if (rest.readOnly && me.type !== 'public') throw refusal('conversation.readOnlyNeedsChannel');
  if (me.type === 'private' && (rest.name || rest.description)) await requireSafeToPost(tx, me);
  const before = await loadConversation(tx, me.groupId);
  await changeConversation(tx, me.groupId, rest);

  const actor = { userId: me.userId };
  if (rest.name !== undefined && rest.name !== before.name) {
    await postLine(tx, me, phraseOf('conversation.renamed', { actor, name: rest.name }));
  }
  if (rest.readOnly !== undefined && rest.readOnly !== before.readOnly) {
    const line = rest.readOnly
      ? phraseOf('conversation.madeReadOnly', { actor })
      : phraseOf('conversation.opened', { actor });
    await postLine(tx, me, line);
  }
  if (ownerId !== undefined && ownerId !== before.ownerId) {
    if (me.type !== 'private') throw refusal('conversation.hasNoOwner');
    const [newOwner] = await loadMemberships(tx, [{ userId: ownerId, groupId: me.groupId }]);
    if (!newOwner) throw refusal('conversation.ownerNotMember');
    await handOver(tx, me, ownerId);
  }
}
