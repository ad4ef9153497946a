import { mention, type Parsed } from '@rookery/protocol';
import { invalid, literal, type WriteTx } from '../../platform/index.ts';
import { type Author, postLine } from '../messages/post.ts';
import { loadMemberships, type Membership, requireRunning } from './access.ts';
import { loadConversation } from './load.ts';

type Changes = Parsed<'PATCH /api/groups/:id', 'body'>;

/** Stores and announces the changes, without checking rights. */
export async function changeConversation(
  tx: WriteTx,
  groupId: number,
  changes: Changes,
): Promise<void> {
  if (Object.values(changes).every((value) => value === undefined)) return;
  await tx.db.updateTable('groups').set(changes).where('id', '=', groupId).execute();
  tx.emit('group:updated', { room: groupId }, groupId);
}

export async function handOver(tx: WriteTx, author: Author, ownerId: number): Promise<void> {
  await changeConversation(tx, author.groupId, { ownerId });
  await postLine(tx, author, `${mention(ownerId)} now owns this group`);
}

export async function updateConversation(
  tx: WriteTx,
  me: Membership,
  changes: Changes,
): Promise<void> {
  requireRunning(me);
  const { ownerId, ...rest } = changes;
  if (rest.readOnly && me.type !== 'public') throw invalid('Only a channel can be read-only.');
  const before = await loadConversation(tx, me.groupId);
  await changeConversation(tx, me.groupId, rest);

  const who = mention(me.userId);
  if (rest.name !== undefined && rest.name !== before.name) {
    await postLine(tx, me, `${who} renamed the conversation to “${literal(rest.name)}”`);
  }
  if (rest.readOnly !== undefined && rest.readOnly !== before.readOnly) {
    await postLine(
      tx,
      me,
      `${who} ${rest.readOnly ? 'made the channel read-only' : 'opened the channel to everyone'}`,
    );
  }
  if (ownerId !== undefined && ownerId !== before.ownerId) {
    if (me.type !== 'private') throw invalid('Only a private group has an owner.');
    const [heir] = await loadMemberships(tx, [{ userId: ownerId, groupId: me.groupId }]);
    if (!heir) throw invalid('The new owner must be a member of the group.');
    await handOver(tx, me, ownerId);
  }
}
