import { randomUUID } from 'node:crypto';
import { isTransient } from '@rookery/client';
import { vi } from 'vitest';
import { eventually } from './person.ts';

/** People send without pause, and repeat a send that fails with the same client id. */
export function startTraffic({ groupId, people }) {
  const acknowledged = [];
  let isOver = false;
  const senders = [...people, ...people].map(async (person) => {
    while (!isOver) {
      const clientId = randomUUID();
      const send = () =>
        person.say(groupId, clientId, { clientId }).catch((error) => {
          if (!isTransient(error)) throw error;
        });
      acknowledged.push(await vi.waitUntil(send, { timeout: 30_000, interval: 50 }));
    }
  });
  return {
    /** Resolves once more messages have been acknowledged. */
    flows: () =>
      eventually(() => acknowledged.length, 30_000).toBeGreaterThan(acknowledged.length + 60),
    async stop() {
      isOver = true;
      await Promise.all(senders);
      return acknowledged.sort((a, b) => a.id - b.id);
    },
  };
}
