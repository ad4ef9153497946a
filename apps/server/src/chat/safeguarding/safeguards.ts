import type { ApiError } from '@rookery/protocol';
import { refusal, type Tx, type WriteTx } from '../../platform/index.ts';
import type { MemberNames } from '../messages/mentions.ts';
import type { Author } from '../messages/post.ts';
import { refusalFor } from './guardians.ts';
import { startKeepingOriginals } from './originals.ts';

/** What safeguarding and blocks say about some authors, each in one conversation. */
export interface Safeguards {
  refusalOf(author: Author): ApiError | undefined;
  /** Leaves out those who have blocked the author, so that naming them mentions nobody. */
  mentionable(author: Author, members: MemberNames): MemberNames;
  /** Call before these members post, so that everyone has been told if originals are kept. */
  giveNotice(tx: WriteTx, members: Author[]): Promise<void>;
}

/** Call it under the tenant's lock. A webhook's bot is no member, so it gives its id as `botId`. */
export async function loadSafeguards(
  tx: Tx,
  authors: (Author & { botId?: number })[],
): Promise<Safeguards> {
  const conversations = authors.map(({ groupId, botId }) => ({ groupId, botId }));
  const [findings, blocks] = await Promise.all([
    tx.call('safeguarding_findings', { conversations, isLocked: true }),
    tx.call(
      'blockers_present',
      authors.map(({ groupId, userId }) => ({ groupId, userId })),
    ),
  ]);
  const refusals = new Map<number, ApiError | undefined>();
  for (const finding of findings) refusals.set(finding.groupId, await refusalFor(tx, finding));
  const blocksOf = ({ groupId, userId }: Author): typeof blocks =>
    blocks.filter((block) => block.groupId === groupId && block.userId === userId);

  return {
    refusalOf(author) {
      const block = blocksOf(author).find(({ isDirect }) => isDirect);
      const declined = block && refusal('conversation.directDeclined', { name: block.name });
      return refusals.get(author.groupId) ?? declined;
    },
    mentionable(author, members) {
      const blockerIds = new Set(blocksOf(author).map(({ blockerId }) => blockerId));
      return { ...members, ids: members.ids.difference(blockerIds) };
    },
    async giveNotice(write, members) {
      for (const finding of findings) {
        const member = members.find(({ groupId }) => groupId === finding.groupId);
        if (member && !refusals.get(finding.groupId)) {
          await startKeepingOriginals(write, member, finding);
        }
      }
    },
  };
}

/** For all that says something in a conversation and is not a send: an edit, a reaction, a name. */
export async function requireSafeToPost(
  tx: WriteTx,
  author: Author & { botId?: number },
): Promise<Safeguards> {
  const safeguards = await loadSafeguards(tx, [author]);
  const refused = safeguards.refusalOf(author);
  if (refused) throw refused;
  await safeguards.giveNotice(tx, [author]);
  return safeguards;
}
