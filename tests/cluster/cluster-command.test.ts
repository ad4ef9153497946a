import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createApi } from '@rookery/client';
import { freePort, loopbackFetch } from '@rookery/stack';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { scratchDir } from './support/cluster.ts';
import { isAlive, rookery, signInFrom } from './support/command.ts';
import { eventually, personOf } from './support/person.ts';

const cwd = await scratchDir();
const port = await freePort();
const url = `http://localhost:${port}`;
const cluster = rookery(['cluster', '--nodes', 2, '--port', port], {
  cwd,
  env: { RATE_LIMIT_SCALE: '1000' },
});
afterAll(() => cluster.stop());
beforeAll(() => cluster.running());

const run = (...args) => rookery(args, { cwd }).ended;
const readStack = () => JSON.parse(readFileSync(join(cwd, '.data/cluster/stack.json'), 'utf8'));

test('the operator signs in with what was printed, and the host key adds a tenant', async () => {
  const { hostAdminKey, ...stack } = readStack();
  expect(stack).toMatchObject({ pid: cluster.pid, url, services: { caddy: { port } } });
  const api = createApi({ url, headers: { 'x-host-admin-key': hostAdminKey } });
  expect(
    (await api('POST /api/auth/login', { body: signInFrom(cluster.output.stdout) })).user.role,
  ).toBe('admin');

  const admin = { email: 'coach@example.com', password: 'a long password' };
  const body = {
    slug: 'otters',
    name: 'Otters',
    adminEmail: admin.email,
    adminPass: admin.password,
  };
  await api('POST /api/host/tenants', { body });
  const otters = createApi({ url: `http://otters.localhost:${port}`, fetch: loopbackFetch });
  expect((await otters('POST /api/auth/login', { body: admin })).user.role).toBe('admin');
});

test('`seed` prints people who are signed in, and `load` can chat as them', async () => {
  const { stdout } = await run('seed', '--tenants', 2, '--users', 3, '--messages', 5);
  const { tenants } = JSON.parse(stdout);
  expect(tenants).toHaveLength(2);
  for (const { slug, host, groupId, users } of tenants) {
    expect(host).toBe(`${slug}.localhost`);
    const people = users.map((user) => personOf({ ...user, host }, { port }));
    const snapshots = await Promise.all(people.map(({ api }) => api('GET /api/sync')));
    expect(snapshots.map(({ me }) => me.role)).toEqual(['admin', 'member', 'member']);
    expect(await people[2].history(groupId)).toHaveLength(5);
  }

  await writeFile(join(cwd, 'people.json'), stdout);
  const load = await run(
    'load',
    '--url',
    url,
    '--seed',
    'people.json',
    '--sockets',
    6,
    '--seconds',
    1,
  );
  expect(load).toMatchObject({ code: 0, stdout: expect.stringMatching(/deliveries\/s +[1-9]/) });
});

test('`load match-day` makes the requests of the app, and none of them fails', async () => {
  const size = ['--tenants', 2, '--sockets', 120, '--seconds', 3, '--reads', 10];
  const { code, stdout } = await run('load', 'match-day', ...size, '--json');
  const report = JSON.parse(stdout);
  expect(report).toMatchObject({ messages: 3, deliveries: 180, failedReads: 0, missing: 0 });
  // The app is opened 30 times, and the rest are answers, reactions and refreshes of the match.
  expect(report.reads).toBeGreaterThan(30);
  expect(code).toBe(0);
});

test('`load` finds every delivery though a node is killed under it, and the node comes back', async () => {
  const [victim] = readStack().nodes;
  const load = rookery(['load', '--sockets', 12, '--senders', 4, '--seconds', 3, '--json'], {
    cwd,
  });
  await eventually(() => load.output.stderr, 60_000).toContain('1 s:');
  process.kill(victim.pid, 'SIGKILL');

  const { code, stdout } = await load.ended;
  const report = JSON.parse(stdout);
  expect(report).toMatchObject({
    deliveries: report.messages * 12,
    missing: 0,
    repeated: 0,
    outOfOrder: 0,
  });
  expect(report.reconnects).toBeGreaterThan(0);
  expect(code).toBe(0);
  await eventually(() => readStack().nodes[0].pid, 60_000).not.toBe(victim.pid);
});

test('SIGINT stops every process', async () => {
  const { nodes, services } = readStack();
  expect((await cluster.stop('SIGINT')).code).toBe(0);
  expect([...nodes, ...Object.values(services)].filter(({ pid }) => isAlive(pid))).toEqual([]);
  expect(await run('seed')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Nothing is running'),
  });
});
