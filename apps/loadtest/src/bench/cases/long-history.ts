import { ok } from 'node:assert/strict';
import { callApi } from '../../http.ts';
import type { Bench, BenchCase, Measure } from '../bench-case.ts';
import { startProduct } from '../contenders.ts';
import { digestBulkLoad, numberFrom } from '../postgres.ts';
import { timeRequests } from '../requests.ts';
import { memberOf, openHistory } from '../seeded-history.ts';

async function withMessages(bench: Bench, name: string, messages: number): Promise<Measure> {
  const product = await startProduct(bench, { tenants: 1, users: 20, messages }, { name });
  await digestBulkLoad(product);
  const bytes = await numberFrom(product, `pg_total_relation_size('messages')`);
  const [channel] = product.channels;
  ok(channel);
  const { readPage, search } = await openHistory(channel);
  const sync = async (turn: number): Promise<void> => {
    const { cursor } = await callApi<{ cursor: number }>(memberOf(channel, turn), 'GET /api/sync');
    ok(cursor >= messages);
  };
  return async (seconds) => {
    const medianOf = async (request: typeof sync): Promise<number> =>
      (await timeRequests({ seconds: seconds / 3 }, request)).p50Ms;
    return {
      'search (ms)': await medianOf(search),
      'history page (ms)': await medianOf(readPage),
      'sync (ms)': await medianOf(sync),
      'bytes per message': bytes / messages,
    };
  };
}

/** Each side has a Postgres of its own, so that the smaller one's tables and indexes are small. */
export const longHistory: BenchCase = {
  name: 'long-history',
  about: 'A search for a rare word, a page and the snapshot at 1,000,000 messages, against 100,000',
  targets: {
    'search (ms)': { atMost: 3 },
    'history page (ms)': { atMost: 1.5 },
    'sync (ms)': { atMost: 1.5 },
  },
  sides: { product: '1,000,000', baseline: '100,000' },
  prepare: async (bench) => ({
    product: await withMessages(bench, 'long', bench.scaled(1_000_000, 1000)),
    baseline: await withMessages(bench, 'short', bench.scaled(100_000, 100)),
  }),
};
