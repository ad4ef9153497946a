import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseConfig, seed } from '@rookery/server';
import {
  hostModeEnv,
  type Service,
  type Services,
  startNodeProcess,
  startServices,
} from '@rookery/stack';
import { type Channel, channelsOf } from '../channels.ts';
import type { Bench } from './bench-case.ts';
import { startDelayProxy } from './delay-proxy.ts';
import type { Profiler } from './profiler.ts';

const NODE_ENTRY = fileURLToPath(import.meta.resolve('@rookery/server/main'));

export interface Population {
  tenants: number;
  /** In each tenant. */
  users: number;
  /** In each tenant's default channel. */
  messages?: number;
}

export interface Contender {
  /** The first of `nodes`. */
  server: Service;
  nodes: Service[];
  /** The services behind them, by name. */
  backing?: Record<string, Service[]>;
  channels: Channel[];
  profiler?: Profiler;
}

export interface Product extends Contender {
  env: NodeJS.ProcessEnv;
  services: Services['services'];
  /** Where the nodes reach PgBouncer. */
  databasePort: number;
}

interface Variant {
  /** Tells apart the deployments of one case, which share nothing. */
  name?: string;
  nodes?: number;
  entry?: string;
  /** Added to each round trip between a node and PgBouncer. */
  databaseDelayMs?: number;
  env?: NodeJS.ProcessEnv;
}

/** Nothing is under way when a case ends, so its nodes are spared their drain. */
export async function startServer(
  { dir, own, profiler }: Bench,
  { name, entry = NODE_ENTRY, env }: Variant & { name: string },
): Promise<Service> {
  const starting = startNodeProcess({
    dir,
    name,
    entry,
    env: { ...env, ...(await profiler?.admit(name)) },
  });
  await own(starting.then((server) => ({ stop: () => server.holdDown() })));
  return starting;
}

/** The same channel, reached on another node. */
export function onServer(channel: Channel, { port }: Service): Channel {
  const url = new URL(channel.url);
  url.port = String(port);
  return { ...channel, url: url.origin, otherUrls: [] };
}

/** The whole product: sessions, row security, PgBouncer, Redis, durable commits, default logging. */
export async function startProduct(
  bench: Bench,
  people: Population,
  { name = 'node', nodes = 1, entry, env: extra, databaseDelayMs }: Variant = {},
): Promise<Product> {
  const dir = join(bench.dir, name);
  mkdirSync(dir);
  const { services, env: addresses } = await bench.own(startServices({ dir }));
  // The limits are still counted, but set out of reach.
  const limits = { RATE_LIMIT_SCALE: '10000', LOG_LEVEL: '' };
  const env = { ...hostModeEnv(dir, {}), ...addresses, ...limits, ...extra };
  const { port: databasePort } = databaseDelayMs
    ? await bench.own(startDelayProxy(services.pgbouncer.port, databaseDelayMs))
    : services.pgbouncer;
  const nodeEnv = { ...env, DB_PORT: String(databasePort) };
  const start = (number: number): Promise<Service> =>
    startServer(bench, { name: `${name}-${number}`, entry, env: nodeEnv });
  const server = await start(1);
  const others = await Promise.all(Array.from({ length: nodes - 1 }, (_, at) => start(at + 2)));

  const seeded = await seed(parseConfig(env), { messages: 0, ...people });
  const channels = channelsOf(seeded, `http://localhost:${server.port}`).map((channel) => ({
    ...channel,
    otherUrls: others.map((other) => onServer(channel, other).url),
  }));
  const { postgres, pgbouncer, redis } = services;
  const backing = { Postgres: [postgres], PgBouncer: [pgbouncer], Redis: [redis] };
  const { profiler } = bench;
  return {
    server,
    nodes: [server, ...others],
    backing,
    channels,
    profiler,
    env,
    services,
    databasePort,
  };
}

/** A server that knows no people takes any token of the form ROOM:USER. */
export function withRooms(server: Service, people: Population): Contender {
  const userIds = Array.from({ length: people.users }, (_, at) => at + 1);
  const channels = Array.from({ length: people.tenants }, (_, room) => ({
    url: `http://localhost:${server.port}`,
    groupId: 1,
    tokens: userIds.map((userId) => `${room}:${userId}`),
    userIds,
  }));
  return { server, nodes: [server], channels };
}

export async function startRelay(bench: Bench, people: Population): Promise<Contender> {
  const entry = fileURLToPath(new URL('relay.ts', import.meta.url));
  return withRooms(await startServer(bench, { name: 'relay', entry }), people);
}
