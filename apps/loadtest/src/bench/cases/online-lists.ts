import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from '@rookery/client';
import type { Service } from '@rookery/stack';
import type { BenchCase, Figures } from '../bench-case.ts';
import { isConnected, startRoom } from './real-clients.ts';

const DOWN_MS = 1000;
/** One in this many leaves for good during each fault, so that an unchanged list is wrong. */
const LEAVING = 20;
const FAULTS = ['Caddy', 'a node', 'Redis'] as const;

const figureOf = (fault: string): string => `right lists after ${fault} was killed (%)`;

function percentRight(clients: Client[]): number {
  const present = new Set(clients.map(({ snapshot }) => snapshot.get().me.id));
  const right = clients.filter(
    (client) => isConnected(client) && present.symmetricDifference(client.online.get()).size === 0,
  );
  return (100 * right.length) / clients.length;
}

export const onlineLists: BenchCase = {
  name: 'online-lists',
  about: 'who 400 real clients show as online, 25 s after Caddy, a node or Redis was killed',
  targets: Object.fromEntries(
    FAULTS.map((fault) => [figureOf(fault), { atLeast: 100, absolute: true }]),
  ),
  plan: { rounds: 1, seconds: 25, warmUp: false },
  async prepare(bench) {
    const { product, caddy, clients } = await startRoom(bench, bench.scaled(400, LEAVING));
    const victims: Record<(typeof FAULTS)[number], Service> = {
      Caddy: caddy,
      'a node': product.server,
      Redis: product.services.redis,
    };
    return {
      async product(seconds) {
        const figures: Figures = {};
        for (const fault of FAULTS) {
          await victims[fault].holdDown();
          const timeIsUp = sleep(seconds * 1000);
          for (const client of clients.splice(0, clients.length / LEAVING)) client.close();
          await sleep(DOWN_MS);
          await Promise.all([victims[fault].start(), timeIsUp]);
          figures[figureOf(fault)] = percentRight(clients);
        }
        return figures;
      },
    };
  },
};
