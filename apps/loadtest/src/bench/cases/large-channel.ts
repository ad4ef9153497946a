import { type BenchCase, PEERS } from '../bench-case.ts';
import { chatAgainstRivals } from '../counting/count-on.ts';

export const largeChannel: BenchCase = {
  name: 'large-channel',
  about: 'One channel, 300 sockets, 100 senders, against the relay and the peers',
  targets: { 'deliveries/s': { atLeast: 12 } },
  peerTargets: {
    nats: { 'deliveries/s': { atLeast: 2 } },
    nchan: { 'deliveries/s': { atLeast: 4 } },
  },
  sides: { product: 'product', baseline: 'relay' },
  prepare: chatAgainstRivals({ tenants: 1, users: 300, senders: 100 }, PEERS),
};
