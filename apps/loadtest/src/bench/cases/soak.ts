import { setTimeout as sleep } from 'node:timers/promises';
import { parseConfig, pruneLogBefore, withPlatform } from '@rookery/server';
import { withCrowd } from '../../run-load.ts';
import { scenarios } from '../../scenarios.ts';
import type { BenchCase, Figures } from '../bench-case.ts';
import { chatSoundly } from '../chat-against-relay.ts';
import { type Product, startProduct } from '../contenders.ts';
import { numberFrom } from '../postgres.ts';
import { residentKbOf } from '../usage.ts';

const SAMPLES = 40;
const KEPT_MS = 120_000;

/** The log is kept for a week, so here the product's own pruning runs with two minutes. */
function watch(product: Product, seconds: number): Promise<Figures[]> {
  return withPlatform(parseConfig(product.env), async (platform) => {
    const samples: Figures[] = [];
    const startedAt = Date.now();
    while (samples.length < SAMPLES) {
      const due = startedAt + ((samples.length + 1) * seconds * 1000) / SAMPLES;
      await sleep(Math.max(0, due - Date.now()));
      const cutoff = new Date(Date.now() - KEPT_MS);
      await pruneLogBefore(platform, platform.database.main, { cutoff, slackMs: 0 });
      samples.push({
        'node RSS (MB)': residentKbOf(product.server) / 1024,
        'log rows': await numberFrom(product, 'select count(*) from changes'),
        'log table (KB)': await numberFrom(product, `pg_total_relation_size('changes') / 1024`),
      });
    }
    return samples;
  });
}

export const soak: BenchCase = {
  name: 'soak',
  about: 'Sends, reads and reconnections for 20 minutes: the last quarter against the third',
  targets: {
    'node RSS (MB)': { atMost: 1.1 },
    'log rows': { atMost: 1.1 },
    'log table (KB)': { atMost: 1.1 },
  },
  sides: { product: 'last quarter', between: 'second quarter', baseline: 'third quarter' },
  onlyByName: true,
  async prepare(bench) {
    const { tenants, sockets, ...traffic } = scenarios.mixed;
    const seconds = bench.soakSeconds;
    const product = await startProduct(bench, { tenants, users: sockets / tenants });
    const [samples] = await withCrowd({ channels: product.channels, sockets }, (crowd) =>
      Promise.all([watch(product, seconds), chatSoundly(crowd, { ...traffic, seconds })]),
    );
    const quarter = (number: number): Figures[] =>
      samples.slice(((number - 1) * SAMPLES) / 4, (number * SAMPLES) / 4);
    return { rounds: { between: quarter(2), baseline: quarter(3), product: quarter(4) } };
  },
};
