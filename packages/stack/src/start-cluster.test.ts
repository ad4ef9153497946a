import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { runningDeployment, startCluster } from './index.ts';

const root = await mkdtemp(join(tmpdir(), 'rookery-cluster-'));
const dir = join(root, 'data');
const nodeEntry = join(root, 'node.mjs');
await writeFile(
  nodeEntry,
  `import { createServer } from 'node:http';
   if (process.env.BROKEN) throw new Error(process.env.BROKEN);
   createServer((_, reply) => reply.end(process.env.PORT)).listen(process.env.PORT, '127.0.0.1');`,
);
afterAll(() => rm(root, { recursive: true }));

const readStack = () => JSON.parse(readFileSync(join(dir, 'stack.json'), 'utf8'));

/** Everything that a cluster starts writes to a log in its folder, Postgres' backends too. */
function survivors() {
  return readdirSync('/proc').filter((pid) => {
    try {
      return readlinkSync(`/proc/${pid}/fd/2`).startsWith(dir);
    } catch {
      return false;
    }
  });
}

async function start(options = {}) {
  const cluster = await startCluster({ dir, nodes: 2, nodeEntry, ...options });
  onTestFinished(cluster.stop);
  return cluster;
}

test('stack.json follows a process that died and was started again', async () => {
  const cluster = await start();
  const before = readStack();
  const located = { pid: expect.any(Number), port: expect.any(Number) };
  expect(before).toEqual({
    pid: process.pid,
    url: cluster.url,
    hostAdminKey: cluster.hostAdminKey,
    nodes: [located, located],
    services: {
      caddy: located,
      redis: located,
      pgbouncer: located,
      postgres: located,
      s3: located,
    },
  });

  const all = (stack) => [...stack.nodes, ...Object.values(stack.services)];
  const pids = all(before).map(({ pid }) => pid);
  for (const pid of pids) process.kill(pid, 'SIGKILL');
  const unchanged = () => all(readStack()).filter(({ pid }) => pids.includes(pid));
  await expect.poll(unchanged, { timeout: 30_000 }).toEqual([]);
  expect(all(readStack()).map(({ port }) => port)).toEqual(all(before).map(({ port }) => port));
});

test('a folder serves one cluster at a time, and keeps its secrets for the next', async () => {
  const first = await start();
  await expect(start()).rejects.toThrow(`is in use by process ${process.pid}`);
  expect(runningDeployment(dir).url).toBe(first.url);

  await first.services.postgres.freeze();
  await first.stop();
  expect(survivors()).toEqual([]);
  expect(runningDeployment(dir)).toBeUndefined();

  const second = await start();
  expect(second.hostAdminKey).toBe(first.hostAdminKey);
  expect(second.env.JWT_SECRET).toBe(first.env.JWT_SECRET);
});

test('a taken port is named', async () => {
  const squatter = createServer().listen(0, '127.0.0.1');
  await once(squatter, 'listening');
  onTestFinished(() => squatter.close());
  const { port } = squatter.address();
  await expect(start({ port })).rejects.toThrow(`Port ${port} is already in use`);
});

test("a failed start shows the node's error and leaves nothing running", async () => {
  await expect(start({ env: { BROKEN: 'No such setting' } })).rejects.toThrow('No such setting');
  expect(survivors()).toEqual([]);
  expect(existsSync(join(dir, 'stack.json'))).toBe(false);
});

test('nothing outlives a parent that is killed, not even what was frozen', async () => {
  const script = `
    import { startCluster } from ${JSON.stringify(import.meta.resolve('./index.ts'))};
    const { services } = await startCluster(${JSON.stringify({ dir, nodes: 1, nodeEntry })});
    await services.redis.freeze();
    console.log('ready');`;
  const parent = spawn(process.execPath, ['--input-type=module', '--eval', script]);
  onTestFinished(() => parent.kill('SIGKILL'));
  await once(parent.stdout, 'data');
  expect(survivors().length).toBeGreaterThan(6);

  parent.kill('SIGKILL');
  await expect.poll(survivors, { timeout: 15_000 }).toEqual([]);
  await start();
});
