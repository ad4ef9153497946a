import { equal, ok } from 'node:assert/strict';
import { once } from 'node:events';
import { loopbackAgent, loopbackFetch } from '@rookery/stack';
import { WebSocket } from 'ws';
import type { BenchCase, Figures } from '../bench-case.ts';
import { chatOn } from '../chat-against-relay.ts';
import { startProduct } from '../contenders.ts';
import { residentKbOf } from '../usage.ts';

const READERS = 10;

async function stall(url: string, token: string): Promise<WebSocket> {
  const headers = { authorization: `Bearer ${token}` };
  const socket = new WebSocket(`${url}/api/stream`, { agent: loopbackAgent, headers });
  await once(socket, 'open');
  socket.on('error', () => {}).pause();
  return socket;
}

async function droppedBy(url: string): Promise<number> {
  const metrics = await (await loopbackFetch(`${url}/metrics`)).text();
  return Number(/^rookery_slow_sockets_dropped_total (\d+)/m.exec(metrics)?.[1]);
}

/**
 * A round must be long enough to fill the system's buffers, and then the node's. A process keeps
 * memory that it has once had, so each starts a new node.
 */
export const stalledReaders: BenchCase = {
  name: 'stalled-readers',
  about: 'One channel, 10 sockets, 100 senders, beside 10 sockets that never read, and alone',
  targets: { 'messages/s': { atLeast: 0.9 }, 'peak RSS (MB)': { atMost: 1.1 } },
  sides: { product: 'beside them', baseline: 'alone' },
  plan: { seconds: 8, warmUp: false },
  async prepare(bench) {
    const product = await startProduct(bench, { tenants: 1, users: 2 * READERS });
    const [channel] = product.channels;
    ok(channel);
    const chat = chatOn(product, { sockets: READERS, senders: 100 });

    async function measure(url: string, tokens: string[], seconds: number): Promise<Figures> {
      await product.server.holdDown();
      await product.server.start();
      const stalled = await Promise.all(tokens.map((token) => stall(url, token)));
      const figures = await chat(seconds);
      const dropped = await droppedBy(url);
      for (const socket of stalled) socket.terminate();
      if (seconds >= 5) equal(dropped, tokens.length, 'Not every stalled socket was dropped');
      return { ...figures, 'peak RSS (MB)': residentKbOf(product.server, 'VmHWM') / 1024 };
    }
    return {
      product: (seconds) => measure(channel.url, channel.tokens.slice(READERS), seconds),
      baseline: (seconds) => measure(channel.url, [], seconds),
    };
  },
};
