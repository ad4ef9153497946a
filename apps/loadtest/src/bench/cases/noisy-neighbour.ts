import { withCrowd } from '../../run-load.ts';
import type { BenchCase, Figures } from '../bench-case.ts';
import { chatSoundly } from '../chat-against-relay.ts';
import { startProduct } from '../contenders.ts';
import { metered, unitCosts } from '../meter.ts';
import { untilAtRest } from '../usage.ts';

const QUIET = { sockets: 20, senders: 20, rate: 50 };

/** The flood comes from a process of its own, so that reading it delays no quiet socket. */
export const noisyNeighbour: BenchCase = {
  name: 'noisy-neighbour',
  about: '50 messages a second to 20 sockets, beside a tenant of 300 with 100 flooding, and alone',
  targets: { 'p99 (ms)': { atMost: 3 } },
  sides: { product: 'beside the flood', baseline: 'alone' },
  plan: { seconds: 6 },
  async prepare(bench) {
    const sockets = bench.scaled(300, QUIET.sockets);
    const product = await startProduct(bench, { tenants: 2, users: sockets });
    const quietSide = { channels: product.channels.slice(0, 1), sockets: QUIET.sockets };
    const loudSide = { channels: product.channels.slice(1), sockets, workers: 1 };

    const measure = (seconds: number, senders: number): Promise<Figures> =>
      withCrowd(loudSide, (loud) =>
        withCrowd(quietSide, async (quiet) => {
          await untilAtRest(product.nodes);
          const { result, spent } = await metered(product, () =>
            Promise.all([
              chatSoundly(quiet, { ...QUIET, seconds }),
              chatSoundly(loud, { senders, seconds }),
            ]),
          );
          const [calm, flood] = result;
          return {
            'p50 (ms)': calm.p50Ms,
            'p99 (ms)': calm.p99Ms,
            'send lag p99 (ms)': calm.sendLagP99Ms,
            "the flood's messages/s": flood.messagesPerSecond,
            ...unitCosts(spent, calm.messages + flood.messages, 'message'),
          };
        }),
      );
    return {
      product: (seconds) => measure(seconds, bench.scaled(100)),
      baseline: (seconds) => measure(seconds, 0),
    };
  },
};
