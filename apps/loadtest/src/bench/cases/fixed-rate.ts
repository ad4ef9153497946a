import type { BenchCase } from '../bench-case.ts';
import { chatAgainstRelay } from '../chat-against-relay.ts';

export const fixedRate: BenchCase = {
  name: 'fixed-rate',
  about: '50 messages a second to 300 sockets, timed from the intended send, against the relay',
  targets: { 'p50 (ms)': { atMost: 2 }, 'p99 (ms)': { atMost: 3 } },
  plan: { seconds: 4 },
  prepare: chatAgainstRelay({ tenants: 1, users: 300, senders: 100, rate: 50 }),
};
