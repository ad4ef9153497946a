import { withCrowd } from '../../run-load.ts';
import type { BenchCase } from '../bench-case.ts';
import { againstRelay, callRoll } from '../chat-against-relay.ts';
import { metered, unitCosts } from '../meter.ts';
import { untilAtRest } from '../usage.ts';

/** The time runs until the last `ready`. The CPU also covers the news of who is online. */
export const connectStorm: BenchCase = {
  name: 'connect-storm',
  about: '3,000 people of one tenant connect at once, against the relay',
  targets: { 'time to connect (ms)': { atMost: 3 } },
  plan: { rounds: 3 },
  prepare(bench) {
    const sockets = bench.scaled(3000);
    return againstRelay(bench, { tenants: 1, users: sockets }, (contender) => async () => {
      const { channels, nodes } = contender;
      const { result, spent } = await metered(contender, () =>
        withCrowd({ channels, sockets, connecting: sockets }, async (crowd) => {
          await callRoll(crowd, contender);
          await untilAtRest(nodes);
          return crowd.connectMs;
        }),
      );
      await untilAtRest(nodes);
      return { 'time to connect (ms)': result, ...unitCosts(spent, sockets, 'connection') };
    });
  },
};
