import { type ApiError, limits, type Message, showsInConversation } from '@rookery/protocol';
import { sql } from 'kysely';
import { json, refusal, type WriteTx } from '../../platform/index.ts';
import type { Membership } from '../conversations/access.ts';
import { revise } from '../messages/revise.ts';
import { mayOpen, type Thread } from './access.ts';
import { follow, followByDefault, tellFollowers } from './follows.ts';
import { extendRun } from './runs.ts';

/** Why this member cannot reply in the thread, if they cannot. */
export function replyRefusal(me: Membership, thread: Thread | undefined): ApiError | undefined {
  if (!(thread && mayOpen(me, thread))) return refusal('thread.notFound');
  const { root } = thread;
  if (root?.system && !root.card) return refusal('thread.notUnderSystemLine');
  return root?.content === null && !root.thread ? refusal('message.alreadyDeleted') : undefined;
}

/** A follower who was up to date stays so if the reply is their own, or shows in the conversation. */
async function advanceFollowers(tx: WriteTx, thread: Thread, reply: Message): Promise<number[]> {
  const isNews = sql`user_id <> ${reply.userId} and ${!showsInConversation(reply)}`;
  const rows = await tx.db
    .updateTable('threadFollows')
    .set({
      lastReplyId: reply.id,
      lastReadId: sql`case when (${isNews}) or last_read_id < last_reply_id
        then last_read_id else ${reply.id} end`,
    })
    .where('threadId', '=', thread.id)
    .where('following', '=', true)
    .returning('userId')
    .execute();
  return rows.map(({ userId }) => userId);
}

async function takeIn(tx: WriteTx, thread: Thread, reply: Message): Promise<number[]> {
  const before = reply.id - 1;
  const userIds = [reply.userId, ...(reply.mentionIds ?? [])];
  const [, , , followerIds] = await Promise.all([
    followByDefault(tx, thread, before),
    follow(tx, thread, { userIds, lastReadId: before, lastReplyId: before }),
    showsInConversation(reply) ? undefined : extendRun(tx, reply),
    advanceFollowers(tx, thread, reply),
  ]);
  return followerIds;
}

async function countOnRoot(tx: WriteTx, { root }: Thread, replies: Message[]): Promise<void> {
  const last = replies.at(-1);
  if (!(root && last)) return;
  const authorIds = [
    ...replies.map(({ userId }) => userId).reverse(),
    ...(root.thread?.userIds ?? []),
  ];
  const thread = {
    replyCount: (root.thread?.replyCount ?? 0) + replies.length,
    lastReplyAt: last.createdAt,
    userIds: [...new Set(authorIds)].slice(0, limits.threadFaces),
  };
  await revise(tx, root.id, { thread: json(thread) });
}

/** Brings threads and their followers up to date with the replies among newly stored messages. */
export async function noteReplies(
  tx: WriteTx,
  threads: Iterable<Thread>,
  messages: Message[],
): Promise<void> {
  const byRoot = new Map([...threads].map((thread) => [thread.id, thread]));
  const followers = new Map<Thread, number[]>();
  for (const message of messages) {
    const thread = byRoot.get(message.threadId ?? 0);
    if (thread) followers.set(thread, await takeIn(tx, thread, message));
  }
  for (const [thread, userIds] of followers) {
    const replies = messages.filter(({ threadId }) => threadId === thread.id);
    await countOnRoot(tx, thread, replies);
    tellFollowers(tx, thread, userIds);
  }
}
