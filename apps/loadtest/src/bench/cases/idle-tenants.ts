import { equal, ok } from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseConfig, runRoutines, withPlatform } from '@rookery/server';
import { now } from '../../clock.ts';
import { callApi } from '../../http.ts';
import type { BenchCase, Measure } from '../bench-case.ts';
import { type Product, startProduct } from '../contenders.ts';
import { copyTenant } from '../copy-tenant.ts';
import { digestBulkLoad, numberFrom } from '../postgres.ts';
import { timeRequests } from '../requests.ts';
import { memberOf } from '../seeded-history.ts';

const ACTIVE = 100;
/** An idle Postgres backend reports its counts within 10 s. */
const STATISTICS_MS = 11_000;
const SIZE = 'KB of database per empty tenant';
const VISITS = 'rows that the periodic jobs read';

/** Adds empty tenants, made as the operator makes one, and returns the bytes that each takes. */
async function addEmptyTenants(product: Product, count: number): Promise<number> {
  const headers = { 'x-host-admin-key': product.env.HOST_ADMIN_KEY ?? '' };
  const body = { slug: 'original', name: 'Original', plan: 'team', adminEmail: 'a@example.org' };
  await callApi(
    { url: `http://localhost:${product.server.port}`, headers },
    'POST /api/host/tenants',
    body,
  );
  const size = (): Promise<number> => numberFrom(product, 'pg_database_size(current_database())');
  const before = await size();
  await copyTenant(product, body.slug, count);
  await digestBulkLoad(product);
  const last = await numberFrom(product, 'select max(id) from tenants');
  const credentials = { email: body.adminEmail, password: 'not the password' };
  const refusal = await callApi(
    { url: `http://copy-${last}.localhost:${product.server.port}` },
    'POST /api/auth/login',
    credentials,
  ).catch((error) => error.status);
  equal(refusal, 401, 'A copy is not served as a tenant');
  return ((await size()) - before) / count;
}

async function rowsReadByRoutines(product: Product): Promise<number> {
  async function rowsRead(): Promise<number> {
    await sleep(STATISTICS_MS);
    return numberFrom(
      product,
      `select sum(pg_stat_get_tuples_returned(oid)) from pg_class where relnamespace = 'public'::regnamespace`,
    );
  }
  const before = await rowsRead();
  await withPlatform(parseConfig(product.env), runRoutines);
  return (await rowsRead()) - before;
}

function measureOn({ server, channels }: Product): Measure {
  const inTurn =
    (request: (channel: (typeof channels)[number]) => Promise<unknown>) =>
    async (turn: number): Promise<void> => {
      const channel = channels[turn % channels.length];
      ok(channel);
      await request(channel);
    };
  const send = inTurn((to) =>
    callApi(memberOf(to, 0), `POST /api/messages/group/${to.groupId}`, { content: 'On my way' }),
  );
  const sync = inTurn((of) => callApi(memberOf(of, 1), 'GET /api/sync'));
  return async (seconds) => {
    await server.holdDown();
    const startedAt = now();
    await server.start();
    return {
      'node start (ms)': now() - startedAt,
      'send (ms)': (await timeRequests({ seconds: seconds / 2 }, send)).p50Ms,
      'sync (ms)': (await timeRequests({ seconds: seconds / 2 }, sync)).p50Ms,
    };
  };
}

export const idleTenants: BenchCase = {
  name: 'idle-tenants',
  about: '100 tenants in use among 100,000, against the 100 alone',
  targets: {
    'node start (ms)': { atMost: 1.5 },
    'send (ms)': { atMost: 1.5 },
    'sync (ms)': { atMost: 1.5 },
    [SIZE]: { atMost: 30, absolute: true },
    [VISITS]: { atMost: ACTIVE, absolute: true },
  },
  sides: { product: '100,000', baseline: '100' },
  plan: { rounds: 3 },
  async prepare(bench) {
    const people = { tenants: bench.scaled(ACTIVE), users: 2 };
    const crowded = await startProduct(bench, people, { name: 'crowded' });
    const bytes = await addEmptyTenants(crowded, bench.scaled(100_000 - ACTIVE));
    const [visits, sparse] = await Promise.all([
      rowsReadByRoutines(crowded),
      startProduct(bench, people, { name: 'sparse' }),
    ]);
    await digestBulkLoad(sparse);
    return {
      facts: { [SIZE]: bytes / 1024, [VISITS]: visits },
      product: measureOn(crowded),
      baseline: measureOn(sparse),
    };
  },
};
