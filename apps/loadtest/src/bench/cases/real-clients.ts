import { ok } from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Client, createApi, resumeClient } from '@rookery/client';
import { loopbackAgent, loopbackFetch, type Service, startCaddy } from '@rookery/stack';
import type { Bench } from '../bench-case.ts';
import { onServer, type Product, startProduct } from '../contenders.ts';

const ARRIVING_TOGETHER = 100;
const POLL_MS = 100;
const PATIENCE_MS = 60_000;

export interface Room {
  product: Product;
  caddy: Service;
  groupId: number;
  clients: Client[];
}

/** Resolves to whether the condition came true in time. */
export async function becomes(isTrue: () => boolean, withinMs = PATIENCE_MS): Promise<boolean> {
  const deadline = performance.now() + withinMs;
  while (!isTrue() && performance.now() < deadline) await sleep(POLL_MS);
  return isTrue();
}

export function isConnected(client: Client): boolean {
  return client.connection.get().status === 'online';
}

/** One channel of people who each run the client package, through Caddy and three nodes. */
export async function startRoom(bench: Bench, users: number): Promise<Room> {
  const env = { TRUST_PROXY: 'loopback' };
  const direct = await startProduct(bench, { tenants: 1, users }, { nodes: 3, env });
  const upstreams = direct.nodes.map(({ port }) => port);
  const caddy = await bench.own(startCaddy({ dir: bench.dir, upstreams }));
  const [channel] = direct.channels;
  ok(channel);
  const { url, groupId, tokens, userIds = [] } = onServer(channel, caddy);

  const clients: Client[] = [];
  const stop = async (): Promise<void> => {
    for (const client of clients) client.close();
  };
  await bench.own(Promise.resolve({ stop }));
  const options = {
    url,
    fetch: loopbackFetch,
    socket: { transportOptions: { websocket: { agent: loopbackAgent } } },
  };
  // Everyone starts from one saved snapshot, since this process could not hold a directory for each.
  const snapshot = await createApi({ ...options, token: tokens[0] })('GET /api/sync');
  for (const [at, id] of userIds.entries()) {
    const saved = { snapshot: { ...snapshot, me: { ...snapshot.me, id } } };
    clients.push(resumeClient({ ...options, token: tokens[at] }, saved));
    if (clients.length % ARRIVING_TOGETHER === 0) await becomes(() => clients.every(isConnected));
  }
  ok(await becomes(() => clients.every((client) => client.online.get().size === users)));

  const product = { ...direct, backing: { ...direct.backing, Caddy: [caddy] } };
  return { product, caddy, groupId, clients };
}
