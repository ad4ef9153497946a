import { equal, ok } from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { countOf, emptyHistogram, percentile, record } from '../../histogram.ts';
import { pickFrom } from '../../pace.ts';
import { plainText } from '../../text.ts';
import type { BenchCase, Measure } from '../bench-case.ts';
import { metered, unitCosts } from '../meter.ts';
import { untilAtRest } from '../usage.ts';
import { becomes, type Room, startRoom } from './real-clients.ts';

const MESSAGES_PER_SECOND = 2;

/**
 * With `isRead`, everyone marks each message as read, and its author watches "seen by" until the
 * next one, as in the app. The CPU is counted while messages flow, and afterwards every last
 * position must have been stored.
 */
function chat({ product, groupId, clients }: Room, isRead: boolean): Measure {
  return async (seconds) => {
    const count = Math.ceil(seconds * MESSAGES_PER_SECOND);
    const sentAt = new Map<string | null, number>();
    const latencies = emptyHistogram();
    let lastId = 0;
    const stops = clients.map((client) =>
      client.on('events', (events) => {
        for (const { type, data } of events) {
          if (type !== 'message:new') continue;
          record(latencies, performance.now() - (sentAt.get(data.clientId) ?? 0));
          lastId = Math.max(lastId, data.id);
          if (isRead) client.reading.markRead(groupId, data.id);
        }
      }),
    );

    const { spent } = await metered(product, async () => {
      const start = performance.now();
      for (let sent = 0; sent < count; sent++) {
        const author = pickFrom(clients);
        ok(author);
        const { clientId } = author.outbox.send(groupId, { content: plainText() });
        sentAt.set(clientId, performance.now());
        // The message has no id yet, and will get a higher one than any so far.
        const stopWatching = isRead ? author.reading.watch(groupId, lastId + 1) : undefined;
        const nextAt = start + ((sent + 1) * 1000) / MESSAGES_PER_SECOND;
        await sleep(Math.max(0, nextAt - performance.now()));
        stopWatching?.();
      }
      ok(await becomes(() => countOf(latencies) === count * clients.length), 'Messages were lost');
    });
    await becomes(() => clients.every(({ reading }) => reading.unreported().length === 0));
    for (const stop of stops) stop();

    if (isRead) {
      const params = { id: groupId };
      const stored = await clients[0]?.api('GET /api/groups/:id/read-positions', { params });
      const atEnd = stored?.positions.filter(({ messageId }) => messageId === lastId);
      equal(atEnd?.length, clients.length, 'Read positions were lost');
    }
    await untilAtRest(product.nodes);
    return {
      'p50 (ms)': percentile(latencies, 50),
      'p99 (ms)': percentile(latencies, 99),
      ...unitCosts(spent, count * clients.length, 'delivery'),
    };
  };
}

function readers(people: number): BenchCase {
  return {
    name: `readers-${people}`,
    about: `${people.toLocaleString('en')} real clients in one channel mark 2 messages a second as read, against not`,
    targets: { 'servers CPU per delivery (µs)': { atMost: 2 }, 'p99 (ms)': { atMost: 2 } },
    sides: { product: 'reading', baseline: 'not reading' },
    plan: { rounds: 3, seconds: 15 },
    async prepare(bench) {
      const room = await startRoom(bench, bench.scaled(people, 2));
      return { product: chat(room, true), baseline: chat(room, false) };
    },
  };
}

export const readerCases: BenchCase[] = [readers(500), readers(2000)];
