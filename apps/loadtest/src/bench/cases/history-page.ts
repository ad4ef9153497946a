import { fileURLToPath } from 'node:url';
import type { BenchCase, Measure } from '../bench-case.ts';
import { type Contender, onServer, startProduct, startServer } from '../contenders.ts';
import { metered, unitCosts } from '../meter.ts';
import { digestBulkLoad, numberFrom } from '../postgres.ts';
import { timeRequests } from '../requests.ts';
import { openHistory } from '../seeded-history.ts';

async function pagesFrom(contender: Contender): Promise<Measure> {
  const { readPage } = await openHistory(contender.channels[0]);
  return async (seconds) => {
    const { result, spent } = await metered(contender, () =>
      timeRequests({ seconds, atOnce: 20 }, readPage),
    );
    return {
      'pages/s': result.perSecond,
      'p50 (ms)': result.p50Ms,
      'p99 (ms)': result.p99Ms,
      ...unitCosts(spent, result.count, 'page'),
    };
  };
}

export const historyPage: BenchCase = {
  name: 'history-page',
  about: 'Pages of 50 from 20,000 messages, 20 at once, against a bare route with one query',
  targets: { 'pages/s': { atLeast: 0.5 } },
  async prepare(bench) {
    const messages = bench.scaled(20_000, 100);
    const product = await startProduct(bench, { tenants: 1, users: 20, messages });
    await digestBulkLoad(product);
    const tenantId = await numberFrom(product, 'select max(tenant_id) from messages');
    const server = await startServer(bench, {
      name: 'bare',
      entry: fileURLToPath(new URL('../bare-history.ts', import.meta.url)),
      env: { ...product.env, TENANT_ID: String(tenantId) },
    });
    const channels = product.channels.map((channel) => onServer(channel, server));
    return {
      product: await pagesFrom(product),
      baseline: await pagesFrom({ ...product, server, nodes: [server], channels }),
    };
  },
};
