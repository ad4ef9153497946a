import type { BenchCase } from '../bench-case.ts';
import { chatAgainstRelay } from '../chat-against-relay.ts';

export const allSending: BenchCase = {
  name: 'all-sending',
  about: '100 tenants of 20 sockets, every socket sending, against the relay',
  targets: { 'deliveries/s': { atLeast: 0.5 } },
  plan: { rounds: 3 },
  prepare: chatAgainstRelay({ tenants: 100, users: 20, senders: 2000 }),
};
