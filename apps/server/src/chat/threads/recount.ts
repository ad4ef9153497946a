import { limits } from '@rookery/protocol';
import { anyOf, json, type WriteTx } from '../../platform/index.ts';
import { revise } from '../messages/revise.ts';
import { loadThreads, type Thread } from './access.ts';
import { tellFollowers } from './follows.ts';

async function recount(tx: WriteTx, thread: Thread): Promise<void> {
  const [authors, followers] = await Promise.all([
    tx.db
      .selectFrom('messages')
      .select(({ fn }) => [
        'userId',
        fn.countAll<number>().as('count'),
        fn.max('createdAt').as('at'),
      ])
      .where('threadId', '=', thread.id)
      .where('content', 'is not', null)
      .groupBy('userId')
      .orderBy(({ fn }) => fn.max('id'), 'desc')
      .execute(),
    tx.db
      .selectFrom('threadFollows')
      .select('userId')
      .where('threadId', '=', thread.id)
      .where('following', '=', true)
      .execute(),
  ]);
  const summary = authors[0] && {
    replyCount: authors.reduce((total, { count }) => total + count, 0),
    lastReplyAt: authors[0].at.toISOString(),
    userIds: authors.slice(0, limits.threadFaces).map(({ userId }) => userId),
  };
  if (thread.root) await revise(tx, thread.id, { thread: json(summary ?? null) });
  tellFollowers(
    tx,
    thread,
    followers.map(({ userId }) => userId),
  );
}

type Gone = { id: number; threadId?: number | null }[];

/** Counts again the threads that these messages, which have just been deleted, replied in. */
export async function recountThreads(tx: WriteTx, deleted: Gone): Promise<void> {
  const ids = new Set(deleted.flatMap(({ threadId }) => threadId ?? []));
  const threads = await loadThreads(tx, [...ids]);
  await Promise.all([...threads.values()].map((thread) => recount(tx, thread)));
}

/** Removes what was kept about a conversation's oldest messages, once they have been purged. */
export async function forgetThreads({ db }: WriteTx, groupId: number, purged: Gone): Promise<void> {
  if (purged.length === 0) return;
  const lastId = Math.max(...purged.map(({ id }) => id));
  await Promise.all([
    db
      .deleteFrom('threadFollows')
      .where('threadId', '=', anyOf(purged.map(({ id, threadId }) => threadId ?? id)))
      .where('lastReplyId', '<=', lastId)
      .execute(),
    db
      .deleteFrom('replyRuns')
      .where('groupId', '=', groupId)
      .where('lastId', '<=', lastId)
      .execute(),
  ]);
}
