import { ok } from 'node:assert/strict';
import type { ReplyOf, Snapshot } from '@rookery/protocol';
import { callApi } from '../../http.ts';
import type { Bench, BenchCase, Measure } from '../bench-case.ts';
import { startProduct } from '../contenders.ts';
import { digestBulkLoad } from '../postgres.ts';
import { timeRequests } from '../requests.ts';
import { memberOf } from '../seeded-history.ts';

async function withPeople(bench: Bench, name: string, users: number): Promise<Measure> {
  const product = await startProduct(bench, { tenants: 1, users, messages: 200 }, { name });
  await digestBulkLoad(product);
  const [channel] = product.channels;
  ok(channel);
  // A prime step spreads the callers over the whole directory.
  const callerOf = (turn: number) => memberOf(channel, turn * 7919);
  const sync = (turn: number) => callApi<Snapshot>(callerOf(turn), 'GET /api/sync?users=needed');

  async function checkedSync(turn: number): Promise<void> {
    const snapshot = await sync(turn);
    const authorId = snapshot.groups.find(({ isDefault }) => isDefault)?.lastMessage?.userId;
    ok([snapshot.me.id, authorId].every((id) => snapshot.users.some((user) => user.id === id)));
  }

  async function search(turn: number): Promise<void> {
    const route = 'GET /api/directory/search?q=bea';
    const found = await callApi<ReplyOf<'GET /api/directory/search'>>(callerOf(turn), route);
    ok(found.users.length > 0);
  }

  return async (seconds) => ({
    'sync (ms)': (await timeRequests({ seconds: seconds * 0.75 }, checkedSync)).p50Ms,
    'sync (bytes)': JSON.stringify(await sync(1)).length,
    'search by name (ms)': (await timeRequests({ seconds: seconds * 0.25 }, search)).p50Ms,
  });
}

/** Each side has a Postgres of its own, so that the smaller one's tables and indexes are small. */
export const largeDirectory: BenchCase = {
  name: 'large-directory',
  about: 'The snapshot with only the people needed, at 20,000 people against 200',
  targets: { 'sync (ms)': { atMost: 1.5 } },
  sides: { product: '20,000', baseline: '200' },
  prepare: async (bench) => ({
    product: await withPeople(bench, 'large', bench.scaled(20_000, 40)),
    baseline: await withPeople(bench, 'small', bench.scaled(200, 4)),
  }),
};
