import { type BenchCase, PEERS } from '../bench-case.ts';
import { chatAgainstRivals } from '../counting/count-on.ts';

export const smallChannel: BenchCase = {
  name: 'small-channel',
  about: 'One channel, 10 sockets, 100 senders, against the relay and the peers',
  targets: { 'deliveries/s': { atLeast: 0.9 } },
  peerTargets: { nats: { 'deliveries/s': { atLeast: 0.5 } } },
  sides: { product: 'product', baseline: 'relay' },
  prepare: chatAgainstRivals({ tenants: 1, users: 10, senders: 100 }, PEERS),
};
