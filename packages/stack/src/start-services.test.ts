import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { afterAll, expect, test, vi } from 'vitest';
import { startServices } from './index.ts';

// Only its owner can enter this folder, which is the hard case when we are root.
const dir = await mkdtemp(join(tmpdir(), 'rookery stack '));
let stack = await startServices({ dir, poolSize: 1 });

afterAll(async () => {
  await stack.stop();
  await rm(dir, { recursive: true });
});

async function connectClient(overrides = {}) {
  const env = { ...stack.env, ...overrides };
  const client = new pg.Client({
    host: env.DB_HOST,
    port: Number(env.DB_PORT),
    database: env.DB_NAME,
    user: env.DB_USER,
    password: env.DB_PASSWORD,
  });
  client.on('error', () => undefined);
  await client.connect();
  return client;
}

async function query(sql, overrides) {
  const client = await connectClient(overrides);
  return (await client.query(sql).finally(() => client.end())).rows;
}

async function pingRedis() {
  const { port, password } = new URL(stack.env.REDIS_URL);
  const socket = connect(Number(port), '127.0.0.1');
  socket.write(`AUTH ${password}\r\n`);
  const [reply] = await once(socket, 'data').finally(() => socket.destroy());
  return String(reply).trim();
}

test('the database is UTF-8, and its owner can make roles but is no superuser', async () => {
  const rows = await query(`
    SELECT current_setting('server_encoding') AS encoding, lower('ZOË') AS folded,
           current_setting('max_connections') AS connections, rolcreaterole, rolsuper
    FROM pg_roles WHERE rolname = current_user`);
  expect(rows).toEqual([
    { encoding: 'UTF8', folded: 'zoë', connections: '200', rolcreaterole: true, rolsuper: false },
  ]);
});

test('a wrong password is refused by SCRAM', async () => {
  await expect(query('SELECT 1', { DB_PASSWORD: 'wrong' })).rejects.toThrow(
    'SASL authentication failed',
  );
});

test('clients that stay connected to a pool of one take turns on its backend', async () => {
  const clients = await Promise.all([connectClient(), connectClient(), connectClient()]);
  const sql = 'SELECT pg_backend_pid() AS pid, pg_sleep(0.02)';
  const results = await Promise.all(clients.map((client) => client.query(sql)));
  await Promise.all(clients.map((client) => client.end()));
  expect(new Set(results.map(({ rows }) => rows[0].pid)).size).toBe(1);
});

test('a new database is reachable through PgBouncer', async () => {
  await stack.createDatabase('second');
  await query('CREATE TABLE mine ()', { DB_NAME: 'second' });
  expect(await query("SELECT to_regclass('mine') AS found")).toEqual([{ found: null }]);
});

test('the S3 server has the bucket', async () => {
  const response = await fetch(`${stack.env.R2_ENDPOINT}/${stack.env.R2_BUCKET}/missing`);
  expect(await response.text()).toContain('NoSuchKey');
});

test('a frozen service answers only once it is thawed', async () => {
  await stack.services.redis.freeze();
  const ping = pingRedis();
  const slowQuery = query('SELECT pg_sleep(0.1)').then(() => 'no answer');
  expect(await Promise.race([ping, slowQuery])).toBe('no answer');
  await stack.services.redis.thaw();
  expect(await ping).toBe('+OK');
});

test('a supervised service comes back on its port, unless it is held down', async () => {
  const { redis } = stack.services;
  const before = redis.pid;
  redis.supervise();
  await redis.kill();
  await once(redis, 'ready');
  expect(redis.pid).not.toBe(before);

  const died = vi.fn();
  redis.on('died', died);
  await redis.holdDown();
  await expect(pingRedis()).rejects.toThrow('ECONNREFUSED');
  expect(died).not.toHaveBeenCalled();
  await redis.start();
  expect(await pingRedis()).toBe('+OK');
});

test('data outlives a crash of Postgres and a new start in the same folder', async () => {
  await query('CREATE TABLE kept AS SELECT 7 AS n');
  await stack.services.postgres.kill();
  await stack.services.postgres.restart();
  await expect.poll(() => query('TABLE kept'), { timeout: 20_000 }).toEqual([{ n: 7 }]);

  const pids = Object.values(stack.services).map((service) => service.pid);
  await stack.stop();
  for (const pid of pids) expect(() => process.kill(pid, 0)).toThrow('ESRCH');

  stack = await startServices({ dir });
  expect(await query('TABLE kept')).toEqual([{ n: 7 }]);
});
