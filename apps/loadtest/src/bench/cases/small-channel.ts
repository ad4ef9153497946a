import type { BenchCase } from '../bench-case.ts';
import { chatAgainstRelay } from '../chat-against-relay.ts';

export const smallChannel: BenchCase = {
  name: 'small-channel',
  about: 'One channel, 10 sockets, 100 senders, against the relay',
  targets: { 'deliveries/s': { atLeast: 0.7 } },
  prepare: chatAgainstRelay({ tenants: 1, users: 10, senders: 100 }),
};
