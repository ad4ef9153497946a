import { percentile } from '../../histogram.ts';
import type { Bench, Contest, Measure, Peer, Rival } from '../bench-case.ts';
import { type Contender, type Population, startProduct, startRelay } from '../contenders.ts';
import { metered, unitCosts } from '../meter.ts';
import { untilAtRest } from '../usage.ts';
import type { Connect } from './connection.ts';
import { type CountedLoad, CountingCrowd } from './counting-crowd.ts';
import { connectToNats, startNatsPeer } from './nats.ts';
import { connectToNchan, startNchanPeer } from './nchan.ts';
import { connectBySocketIo } from './socket-io.ts';

type Start = (bench: Bench, people: Population) => Promise<Contender>;

const DRIVERS: Record<Rival, { start: Start; connect: Connect }> = {
  relay: { start: startRelay, connect: connectBySocketIo },
  nats: { start: startNatsPeer, connect: connectToNats },
  nchan: { start: startNchanPeer, connect: connectToNchan },
};

/** Measures with sockets that only count. Neither arriving nor leaving falls into a measurement. */
export function countOn(
  contender: Contender,
  load: CountedLoad,
  connect: Connect = connectBySocketIo,
): Measure {
  return async (duration) => {
    const crowd = new CountingCrowd(contender.channels, load);
    try {
      await crowd.connect(connect);
      await untilAtRest(contender.nodes);
      const { result, spent } = await metered(contender, () => crowd.chat(duration));
      const { messages, deliveries, seconds, latency } = result;
      return {
        'messages/s': messages / seconds,
        'deliveries/s': deliveries / seconds,
        ...(load.rate && {
          'p50 (ms)': percentile(latency, 50),
          'p99 (ms)': percentile(latency, 99),
        }),
        ...unitCosts(spent, messages, 'message'),
        'servers CPU per delivery (µs)': (spent.servers * 1000) / deliveries,
      };
    } finally {
      crowd.close();
      await untilAtRest(contender.nodes);
    }
  };
}

/**
 * The same chat on the product, the relay and `peers`. `--scale` shrinks the number of tenants if
 * there are several, and else the one tenant.
 */
export function chatAgainstRivals(
  size: Population & Pick<CountedLoad, 'senders' | 'rate'>,
  peers: readonly Peer[] = [],
): (bench: Bench) => Promise<Contest> {
  return async (bench) => {
    const tenants = bench.scaled(size.tenants);
    const users = size.tenants > 1 ? size.users : bench.scaled(size.users, 2);
    const load = { sockets: tenants * users, senders: bench.scaled(size.senders), rate: size.rate };
    const measureOf = async (rival: Rival): Promise<Measure | undefined> => {
      if (!bench.against.includes(rival)) return undefined;
      const { start, connect } = DRIVERS[rival];
      return countOn(await start(bench, { tenants, users }), load, connect);
    };
    const contest: Contest = {
      product: countOn(await startProduct(bench, { tenants, users }), load),
      baseline: await measureOf('relay'),
    };
    for (const peer of peers) contest[peer] = await measureOf(peer);
    return contest;
  };
}
