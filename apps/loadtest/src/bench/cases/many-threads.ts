import { equal, ok } from 'node:assert/strict';
import { randomInt } from 'node:crypto';
import { type ReplyOf, type Snapshot, showsInConversation } from '@rookery/protocol';
import { callApi } from '../../http.ts';
import type { Bench, BenchCase, Measure } from '../bench-case.ts';
import { type Product, startProduct } from '../contenders.ts';
import { connectAsSuperuser, digestBulkLoad, numberFrom } from '../postgres.ts';
import { timeRequests } from '../requests.ts';
import { memberOf } from '../seeded-history.ts';

type Page = ReplyOf<'GET /api/messages/group/:groupId'>;

/**
 * Turns every other seeded message into a reply to the one before, and the newest into further
 * replies, one to each thread in turn. Those make one long run, which nobody has read.
 */
async function makeThreads(product: Product, firstId: number, threads: number): Promise<void> {
  const runStart = firstId + 2 * threads - 1;
  const client = await connectAsSuperuser(product);
  try {
    await client.query(`
      update messages set thread_id = case when id > ${runStart}
        then ${firstId} + 2 * (id - ${runStart} - 1) else id - 1 end
      where id > ${runStart} or (id - ${firstId}) % 2 = 1;

      update messages m set thread = t.summary from (
        select thread_id, jsonb_build_object('replyCount', count(*), 'lastReplyAt', iso(max(created_at)),
          'userIds', array_agg(distinct user_id)) as summary
        from messages group by thread_id) t
      where m.id = t.thread_id;

      insert into thread_follows
        (tenant_id, group_id, user_id, thread_id, following, last_read_id, last_reply_id)
      select tenant_id, group_id, unnest(array_agg(distinct user_id)), root, true, root + 1, max(id)
      from messages, coalesce(thread_id, id) root group by tenant_id, group_id, root;

      insert into reply_runs (tenant_id, group_id, first_id, last_id, length)
      select tenant_id, group_id, min(id), max(id), count(*) from messages
      where id >= ${runStart} group by tenant_id, group_id;

      update group_members set last_read_id = ${runStart} - 1`);
  } finally {
    await client.end();
  }
}

async function withMessages(bench: Bench, name: 'threads' | 'flat'): Promise<Measure> {
  const threads = bench.scaled(100_000, 200);
  const messages = Math.round(threads * 2.5);
  const product = await startProduct(bench, { tenants: 1, users: 20, messages }, { name });
  const firstId = await numberFrom(product, 'select min(id) from messages');
  if (name === 'threads') await makeThreads(product, firstId, threads);
  await digestBulkLoad(product);
  const [channel] = product.channels;
  ok(channel);

  const route = `GET /api/messages/group/${channel.groupId}?threads=collapsed`;
  const page = (query: () => string) => async (turn: number) => {
    const found = await callApi<Page>(memberOf(channel, turn), route + query());
    equal(found.messages.filter(showsInConversation).length, 50);
    equal(found.messages[0]?.thread !== undefined, name === 'threads');
  };
  const requests: Record<string, (turn: number) => Promise<void>> = {
    'history page (ms)': page(() => `&before=${firstId + randomInt(100, 2 * threads)}`),
    'newest page (ms)': page(() => ''),
    async 'sync (ms)'(turn) {
      const { groups } = await callApi<Snapshot>(memberOf(channel, turn), 'GET /api/sync');
      ok(groups[0]?.lastMessage && showsInConversation(groups[0].lastMessage));
    },
    async 'unread threads (ms)'(turn) {
      await callApi(memberOf(channel, turn), 'GET /api/inbox/threads/unread');
    },
  };
  return async (seconds) => {
    const figures: Record<string, number> = {};
    for (const [label, request] of Object.entries(requests)) {
      figures[label] = (await timeRequests({ seconds: seconds / 4 }, request)).p50Ms;
    }
    return figures;
  };
}

/** Each side has a Postgres of its own, with the same 250,000 messages. */
export const manyThreads: BenchCase = {
  name: 'many-threads',
  about: 'Pages of history and the snapshot in a channel of 100,000 threads, against one of none',
  targets: {
    'history page (ms)': { atMost: 1.5 },
    'newest page (ms)': { atMost: 1.5 },
    'sync (ms)': { atMost: 1.5 },
  },
  sides: { product: '100,000 threads', baseline: 'none' },
  prepare: async (bench) => ({
    product: await withMessages(bench, 'threads'),
    baseline: await withMessages(bench, 'flat'),
  }),
};
