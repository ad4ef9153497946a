import { ok } from 'node:assert/strict';
import { withCrowd } from '../../run-load.ts';
import type { Bench, BenchCase } from '../bench-case.ts';
import { chatOn, chatSoundly } from '../chat-against-relay.ts';
import { onServer, type Product, startProduct, startServer } from '../contenders.ts';
import { startRedisTap } from '../redis-tap.ts';

const USERS = 20;
const OVERHEARD = 'publications to a node that serves other tenants';

/** What a further node hears from Redis while it serves one silent tenant and the rest chat. */
async function overheard(bench: Bench, product: Product): Promise<number> {
  const [own, ...others] = product.channels;
  ok(own);
  const tap = await bench.own(startRedisTap(product.env.REDIS_URL ?? ''));
  const env = { ...product.env, REDIS_URL: tap.url };
  const bystander = await startServer(bench, { name: 'bystander', env });
  const across = { ...own, otherUrls: [onServer(own, bystander).url] };
  const count = await withCrowd({ channels: [across], sockets: 2 }, async (crowd) => {
    await chatSoundly(crowd, { senders: 1, seconds: 1 });
    ok(tap.publications > 0, 'The tap counted nothing for a tenant that the node does serve');
    const before = tap.publications;
    await chatOn(
      { ...product, channels: others },
      { sockets: others.length * 4, senders: others.length },
    )(1);
    return tap.publications - before;
  });
  await bystander.holdDown();
  return count;
}

/** Every tenant's sockets are spread over all the nodes, as round robin leaves them. */
export const moreNodes: BenchCase = {
  name: 'more-nodes',
  about: '100 tenants of 20 sockets at 200 messages a second, on 4 nodes, against 2 and 1',
  targets: {
    'servers CPU per delivery (µs)': { atMost: 2 },
    [OVERHEARD]: { atMost: 0, absolute: true },
  },
  sides: { product: '4 nodes', between: '2 nodes', baseline: '1 node' },
  plan: { rounds: 3, seconds: 5 },
  async prepare(bench) {
    const tenants = bench.scaled(100, 2);
    const load = { sockets: tenants * USERS, senders: tenants * USERS, rate: tenants * 2 };
    const start = (nodes: number): Promise<Product> =>
      startProduct(bench, { tenants, users: USERS }, { name: `of-${nodes}`, nodes });
    const four = await start(4);
    return {
      facts: { [OVERHEARD]: await overheard(bench, four) },
      product: chatOn(four, load),
      between: chatOn(await start(2), load),
      baseline: chatOn(await start(1), load),
    };
  },
};
