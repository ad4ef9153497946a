import type { Gathering, Traffic } from './share.ts';

export interface Scenario extends Omit<Traffic, 'senders'>, Pick<Gathering, 'asApp'> {
  about: string;
  tenants: number;
  sockets: number;
  /** Everyone, if it is left out. */
  senders?: number;
  /** Handshakes under way at once. */
  connecting?: number;
}

export const scenarios = {
  chat: { about: 'A club in one channel', tenants: 1, sockets: 100, senders: 10, seconds: 10 },
  flood: {
    about: 'The most that one channel carries',
    tenants: 1,
    sockets: 300,
    senders: 100,
    seconds: 10,
  },
  steady: {
    about: 'Latency at a fixed rate',
    tenants: 1,
    sockets: 300,
    senders: 100,
    rate: 50,
    seconds: 20,
  },
  tenants: {
    about: 'Many small clubs at once',
    tenants: 100,
    sockets: 2000,
    senders: 100,
    seconds: 10,
  },
  storm: {
    about: 'Everyone connects at once',
    tenants: 1,
    sockets: 3000,
    connecting: 3000,
    senders: 1,
    rate: 1,
    seconds: 5,
  },
  mixed: {
    about: 'Sends, reads and reconnections',
    tenants: 20,
    sockets: 1000,
    senders: 200,
    rate: 100,
    churn: 10,
    reads: 30,
    seconds: 60,
  },
  'match-day': {
    about: 'People who read, type, react, answer and reconnect as the app does',
    tenants: 10,
    sockets: 1000,
    asApp: true,
    seconds: 60,
  },
} satisfies Record<string, Scenario>;
