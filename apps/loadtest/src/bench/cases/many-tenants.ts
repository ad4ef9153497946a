import type { BenchCase } from '../bench-case.ts';
import { chatAgainstRelay } from '../chat-against-relay.ts';

export const manyTenants: BenchCase = {
  name: 'many-tenants',
  about: '100 tenants of 20 sockets, one sender in each, against the relay',
  targets: { 'deliveries/s': { atLeast: 0.5 } },
  plan: { rounds: 3 },
  prepare: chatAgainstRelay({ tenants: 100, users: 20, senders: 100 }),
};
