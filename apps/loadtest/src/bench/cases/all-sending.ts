import type { BenchCase } from '../bench-case.ts';
import { chatAgainstRivals } from '../counting/count-on.ts';

export const allSending: BenchCase = {
  name: 'all-sending',
  about: '100 tenants of 20 sockets, every socket sending, against the relay',
  targets: { 'deliveries/s': { atLeast: 0.5 } },
  plan: { rounds: 3 },
  prepare: chatAgainstRivals({ tenants: 100, users: 20, senders: 2000 }),
};
