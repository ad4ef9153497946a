import type { BenchCase } from '../bench-case.ts';
import { chatAgainstRelay } from '../chat-against-relay.ts';

export const largeChannel: BenchCase = {
  name: 'large-channel',
  about: 'One channel, 300 sockets, 100 senders, against the relay',
  targets: { 'deliveries/s': { atLeast: 12 } },
  prepare: chatAgainstRelay({ tenants: 1, users: 300, senders: 100 }),
};
