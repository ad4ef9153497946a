import { type BenchCase, PEERS } from '../bench-case.ts';
import { chatAgainstRivals } from '../counting/count-on.ts';

export const manyTenants: BenchCase = {
  name: 'many-tenants',
  about: '100 tenants of 20 sockets, one sender in each, against the relay and the peers',
  targets: { 'deliveries/s': { atLeast: 0.7 } },
  peerTargets: { nats: { 'deliveries/s': { atLeast: 0.6 } } },
  sides: { product: 'product', baseline: 'relay' },
  plan: { rounds: 3 },
  prepare: chatAgainstRivals({ tenants: 100, users: 20, senders: 100 }, PEERS),
};
