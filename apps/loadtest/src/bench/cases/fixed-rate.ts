import { type BenchCase, PEERS } from '../bench-case.ts';
import { chatAgainstRivals } from '../counting/count-on.ts';

export const fixedRate: BenchCase = {
  name: 'fixed-rate',
  about: '50 messages a second to 300 sockets, against the relay and the peers',
  targets: { 'p50 (ms)': { atMost: 1.5 }, 'p99 (ms)': { atMost: 3 } },
  sides: { product: 'product', baseline: 'relay' },
  plan: { seconds: 4 },
  prepare: chatAgainstRivals({ tenants: 1, users: 300, senders: 100, rate: 50 }, PEERS),
};
