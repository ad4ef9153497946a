import { type Conversation, mention } from '@rookery/protocol';
import type { WriteTx } from '../../platform/index.ts';
import { audit, quoted } from '../../workspace/index.ts';
import type { Membership } from './access.ts';
import { loadConversation } from './load.ts';

function deedsBetween(before: Conversation, after: Conversation): string[] {
  const channel = `the channel ${quoted(after.name)}`;
  return [
    before.name !== after.name &&
      `renamed the channel ${quoted(before.name)} to ${quoted(after.name)}`,
    before.description !== after.description && `changed the description of ${channel}`,
    before.readOnly !== after.readOnly &&
      (after.readOnly ? `made ${channel} read-only` : `opened ${channel} to everyone`),
  ].filter((deed) => deed !== false);
}

/** Other kinds of conversation are their members' own business, and leave no entry. */
export async function auditChannel(
  tx: WriteTx,
  actorId: number,
  { before, after }: { before?: Conversation; after?: Conversation },
): Promise<void> {
  const group = after ?? before;
  if (group?.type !== 'public') return;
  if (before && after) {
    for (const deed of deedsBetween(before, after)) {
      await audit(tx, actorId, 'channel.changed', deed);
    }
  } else {
    const verb = after ? 'created' : 'deleted';
    await audit(tx, actorId, `channel.${verb}`, `${verb} the channel ${quoted(group.name)}`);
  }
}

export async function auditModeration(
  tx: WriteTx,
  me: Membership,
  authorId: number,
): Promise<void> {
  if (me.type !== 'public' || me.userId === authorId) return;
  const { name } = await loadConversation(tx, me.groupId);
  const deed = `deleted a message of ${mention(authorId)} in the channel ${quoted(name)}`;
  await audit(tx, me.userId, 'message.deleted', deed);
}
