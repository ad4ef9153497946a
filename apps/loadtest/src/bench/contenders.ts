import { fileURLToPath } from 'node:url';
import { parseConfig, seed } from '@rookery/server';
import { hostModeEnv, type Service, startNodeProcess, startServices } from '@rookery/stack';
import { type Channel, channelsOf } from '../channels.ts';
import type { Bench } from './bench-case.ts';

export interface Population {
  tenants: number;
  /** In each tenant. */
  users: number;
}

export interface Contender {
  server: Service;
  channels: Channel[];
}

/** One node, whole: sessions, row security, PgBouncer, Redis, durable commits, default logging. */
export async function startProduct(
  { dir, own }: Bench,
  people: Population,
  variant: { entry?: string; env?: NodeJS.ProcessEnv } = {},
): Promise<Contender> {
  const services = await own(startServices({ dir }));
  // The limits are still counted, but set out of reach.
  const env = {
    ...hostModeEnv(dir, {}),
    ...services.env,
    RATE_LIMIT_SCALE: '10000',
    LOG_LEVEL: '',
    ...variant.env,
  };
  const entry = variant.entry ?? fileURLToPath(import.meta.resolve('@rookery/server/main'));
  const server = await own(startNodeProcess({ dir, name: 'node', entry, env }));
  const config = parseConfig({ ...env, LOG_LEVEL: 'silent' });
  const seeded = await seed(config, { ...people, messages: 0 });
  return { server, channels: channelsOf(seeded, `http://localhost:${server.port}`) };
}

export async function startRelay({ dir, own }: Bench, people: Population): Promise<Contender> {
  const entry = fileURLToPath(new URL('relay.ts', import.meta.url));
  const server = await own(startNodeProcess({ dir, name: 'relay', entry }));
  const channels = Array.from({ length: people.tenants }, (_, room) => ({
    url: `http://localhost:${server.port}`,
    groupId: 1,
    tokens: Array.from({ length: people.users }, (_, user) => `${room}:${user + 1}`),
  }));
  return { server, channels };
}
