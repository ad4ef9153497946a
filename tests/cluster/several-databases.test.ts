import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { createApi } from '@rookery/client';
import { backUp, moveTenant, parseConfig, restore, startNode, withPlatform } from '@rookery/server';
import { loopbackFetch } from '@rookery/stack';
import { afterEach, beforeEach, expect, onTestFinished, test } from 'vitest';
import { rookery } from './support/command.ts';
import { useNodes, useServer } from './support/databases.ts';
import { eventually } from './support/person.ts';
import { startTraffic } from './support/traffic.ts';

const [main, east] = await Promise.all([useServer(), useServer()]);
const servers = { main, east };
await east.postgres.createDatabase('solo');
const { dir, env, nodes, newTeam } = await useNodes({
  ...main.env,
  DB_CLUSTERS: `east=${east.url},solo=${east.url}/solo`,
  DB_RESERVED: 'solo',
});

const inService = () =>
  nodes.flatMap(({ platform }) => platform.database.clusters.map((each) => each.inService));

beforeEach(() => eventually(inService, 45_000).not.toContain(false));

afterEach(async () => {
  for (const { postgres } of [main, east]) await postgres.thaw().then(() => postgres.start());
});

const operator = createApi({
  url: `http://localhost:${nodes[0].port}`,
  fetch: (url, init) =>
    loopbackFetch(url, {
      ...init,
      headers: { ...init.headers, 'x-host-admin-key': env.HOST_ADMIN_KEY },
    }),
});

const entryOf = async ({ slug }) =>
  (await operator('GET /api/host/tenants/:slug', { params: { slug } })).tenant;
const move = ({ slug }, to) => moveTenant(nodes[0].platform, slug, to);

async function teamOn(cluster) {
  const team = await newTeam();
  const { id, cluster: home } = await entryOf(team);
  if (home !== cluster) await move(team, cluster);
  return { ...team, id };
}

async function messagesOn(server, { id }) {
  return (await server.ask('select from messages where tenant_id = $1', [id])).length;
}

/** Sends without pause, and `check` then proves that all is stored and was heard once, in order. */
async function keepBusy(team) {
  const sockets = await Promise.all(team.people.map((person) => person.connect()));
  const traffic = startTraffic(team);
  await traffic.flows();
  async function check() {
    await traffic.flows();
    const acknowledged = await traffic.stop();
    expect(await team.people[0].history(team.groupId)).toEqual(acknowledged);
    for (const socket of sockets) await eventually(socket.messages).toEqual(acknowledged);
  }
  return { flows: traffic.flows, check };
}

test('new tenants go where there are fewest, and never to a reserved cluster', async () => {
  const homes = [];
  for (let count = 0; count < 3; count++) homes.push((await entryOf(await newTeam())).cluster);
  // The operator's own workspace is on main.
  expect(homes).toEqual(['east', 'main', 'east']);
});

test('slugs and domains are unique across clusters, and a deleted tenant leaves none', async () => {
  const [here, there] = [await teamOn('main'), await teamOn('east')];
  const claim = ({ slug }) =>
    operator('PATCH /api/host/tenants/:slug', {
      params: { slug },
      body: { customDomain: 'chat.example.org' },
    });
  await claim(here);
  await expect(claim(there)).rejects.toMatchObject({ code: 'CONFLICT' });
  for (const { slug } of [here, there]) {
    const body = { slug, name: 'Twin', adminEmail: 'twin@example.org' };
    await expect(operator('POST /api/host/tenants', { body })).rejects.toMatchObject({
      code: 'CONFLICT',
    });
  }

  await there.people[0].say(there.groupId, 'Goodbye');
  const { slug } = there;
  await operator('DELETE /api/host/tenants/:slug', { params: { slug }, query: { confirm: slug } });
  const traces =
    'select from users where tenant_id = $1 union all select from placements where id = $1';
  for (const server of [main, east])
    await eventually(() => server.ask(traces, [there.id])).toEqual([]);
});

test('a move under traffic loses nothing, and the same sockets hear it all', async () => {
  const team = await teamOn('main');
  const [alex] = team.people;
  const start = new Date(Date.now() + 9 * 86_400_000).toISOString().slice(0, 10);
  const event = { title: 'Final', start: `${start}T10:00`, end: `${start}T11:00`, timeZone: 'UTC' };
  await alex.api('POST /api/schedule/events', { body: event });
  const reminders = `select from pgboss.job where group_id = $1 and start_after > now() + '1 day'`;
  const pending = await main.ask(reminders, [team.id]);
  expect(pending).not.toEqual([]);

  const busy = await keepBusy(team);
  const { code, stderr } = await rookery(['tenant', 'move', team.slug, 'east'], { cwd: dir, env })
    .ended;
  expect([code, stderr]).toEqual([0, expect.stringContaining('from main to east')]);
  expect(await messagesOn(main, team)).toBe(0);
  expect(await east.ask(reminders, [team.id])).toEqual(pending);
  for (const next of ['solo', 'main']) {
    await busy.flows();
    await move(team, next);
    expect(await entryOf(team)).toMatchObject({ cluster: next, users: 2 });
  }
  await busy.check();
  expect(await messagesOn(east, team)).toBe(0);
});

test.each([
  { when: 'while it copies', server: 'east', table: 'messages', home: 'main' },
  { when: 'after its copy', server: 'main', table: 'placements', home: 'main' },
  { when: 'after the switch', server: 'east', table: 'placements', home: 'east' },
])('a move that is killed $when leaves the tenant whole', async ({ server, table, home }) => {
  const team = await teamOn('main');
  const busy = await keepBusy(team);
  const obstacle = await servers[server].connect();
  await obstacle.query(`begin; lock table ${table} in share mode`);
  const blocked = `from pg_locks where not granted and relation = '${table}'::regclass`;

  const command = rookery(['tenant', 'move', team.slug, 'east'], { cwd: dir, env });
  await eventually(
    async () => (await obstacle.query(`select ${blocked}`)).rowCount,
    45_000,
  ).toBeGreaterThan(0);
  const isCopied = (await messagesOn(east, team)) > 0;
  expect(isCopied).toBe(table === 'placements');
  await command.stop('SIGKILL');
  await obstacle.query(`select pg_terminate_backend(pid, 5000) ${blocked}; rollback`);

  await busy.flows();
  expect(await entryOf(team)).toMatchObject({ cluster: home });
  await move(team, home === 'main' ? 'east' : 'main');
  await busy.check();
});

test('a backup holds the tenants of every cluster', async () => {
  const team = await teamOn('east');
  await team.people[0].say(team.groupId, 'Kept');
  const output = new PassThrough();
  const [archive] = await Promise.all([
    buffer(output),
    backUp(nodes[0].platform, output, { files: false }),
  ]);
  await main.postgres.createDatabase('restored');
  const config = parseConfig({ ...env, DB_NAME: 'restored', DB_CLUSTERS: '', DB_RESERVED: '' });
  await withPlatform(config, (platform) => restore(platform, Readable.from([archive])));
  const node = await startNode(config);
  onTestFinished(node.stop);
  expect(await team.people[1].on(node).history(team.groupId)).toMatchObject([{ content: 'Kept' }]);
});

test.each([
  { down: 'east', fault: 'freeze', up: 'main' },
  { down: 'main', fault: 'holdDown', up: 'east' },
])('with $down lost, only its own tenants suffer', async ({ down, fault, up }) => {
  const [hit, spared, asleep] = [await teamOn(down), await teamOn(up), await teamOn(up)];
  const busy = await keepBusy(spared);
  await servers[down].postgres[fault]();
  await eventually(() =>
    nodes.map(
      ({ platform }) => platform.database.clusters.find(({ name }) => name === down).inService,
    ),
  ).toEqual([false, false]);

  await expect(hit.people[0].say(hit.groupId, 'Hello?')).rejects.toMatchObject({ status: 503 });
  // The second node has never heard of this tenant.
  expect(await asleep.people[1].say(asleep.groupId, 'Awake')).toMatchObject({ content: 'Awake' });
  expect((await loopbackFetch(`http://localhost:${nodes[0].port}/api/health`)).status).toBe(200);
  await busy.check();
});

test('a node starts while another cluster is down, and serves its tenants once it is back', async () => {
  const team = await teamOn('east');
  await east.postgres.holdDown();
  const node = await startNode(parseConfig(env));
  onTestFinished(node.stop);
  const { tenants } = await operator('GET /api/host/tenants', { query: { q: team.slug } });
  expect(tenants).toMatchObject([{ cluster: 'east', users: null }]);

  const say = () => team.people[0].on(node).say(team.groupId, 'Back');
  await expect(say()).rejects.toMatchObject({ status: 503 });
  await east.postgres.start();
  await eventually(say, 45_000).toMatchObject({ content: 'Back' });
});
