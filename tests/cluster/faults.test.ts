import { readFile } from 'node:fs/promises';
import { loopbackFetch } from '@rookery/stack';
import { afterEach, expect, test, vi } from 'vitest';
import { useCluster } from './support/cluster.ts';
import { eventually } from './support/person.ts';
import { startTraffic } from './support/traffic.ts';

vi.setConfig({ testTimeout: 90_000 });

const { nodes, services, newTeam } = await useCluster();
const { redis, postgres } = services;

const healthOf = async ({ port }) =>
  (await loopbackFetch(`http://localhost:${port}/api/health`)).status;

afterEach(async () => {
  await redis.thaw();
  await Promise.all([redis, postgres, ...nodes].map((service) => service.start()));
  await eventually(() => Promise.all(nodes.map(healthOf))).toEqual([200, 200, 200]);
});

/** A tenant under traffic, with a listener on each node. */
async function busyTeam() {
  const team = await newTeam(3);
  const sockets = await Promise.all(nodes.map((node, n) => team.people[n].on(node).connect()));
  const traffic = startTraffic(team);
  await traffic.flows();

  /** What was acknowledged is exactly what is stored, and what each reader got, in that order. */
  async function expectNothingLostOrRepeated(readers = sockets.map((socket) => socket.messages)) {
    const acknowledged = await traffic.stop();
    expect(await team.people[0].history(team.groupId)).toEqual(acknowledged);
    for (const read of readers) await eventually(read).toEqual(acknowledged);
  }

  /** Resolves once every node has delivered a message that is sent now. */
  async function crossesNodes() {
    await traffic.flows();
    const { cursor } = await team.people[0].api('GET /api/sync');
    for (const socket of sockets) await eventually(socket.cursor).toBeGreaterThan(cursor);
  }

  return { ...team, sockets, traffic, crossesNodes, expectNothingLostOrRepeated };
}

test('a node that is killed under traffic loses and repeats nothing', async () => {
  const { people, sockets, traffic, expectNothingLostOrRepeated } = await busyTeam();
  const [cutOff, ...others] = sockets;

  await nodes[0].holdDown();
  await traffic.flows();
  cutOff.close();
  const resumed = await people[0].connect(cutOff.cursor());
  await nodes[0].start();
  await traffic.flows();

  await expectNothingLostOrRepeated([
    () => [...cutOff.messages(), ...resumed.messages()],
    ...others.map((socket) => socket.messages),
  ]);
});

test.each([
  ['dead', () => redis.holdDown(), () => redis.start()],
  ['frozen', () => redis.freeze(), () => redis.thaw()],
])('with Redis %s, chat goes on across nodes and loses nothing', async (_, breakIt, mendIt) => {
  const team = await busyTeam();
  const [ada] = team.people;

  await breakIt();
  await team.crossesNodes();
  await ada.say(await ada.startGroup(team.people), 'In 3 s');
  await eventually(() => team.sockets.every(({ texts }) => texts().includes('In 3 s')), 3000).toBe(
    true,
  );
  expect(await Promise.all(nodes.map(healthOf))).toEqual([200, 200, 200]);
  const newcomers = await newTeam(1);
  const newcomer = await newcomers.people[0].connect();
  await newcomers.people[0].say(newcomers.groupId, 'hello');
  await eventually(newcomer.texts).toEqual(['hello']);

  await mendIt();
  await team.crossesNodes();
  await team.expectNothingLostOrRepeated(
    team.sockets.map(
      (socket) => () => socket.messages().filter(({ groupId }) => groupId === team.groupId),
    ),
  );

  const [typist, reader] = team.sockets;
  const online = async () => new Set((await reader.ask('users:online')).userIds);
  await eventually(online, 30_000).toEqual(new Set(team.people.map(({ id }) => id)));
  await eventually(async () => {
    await typist.ask('typing', { groupId: team.groupId });
    return reader.payloads('typing');
  }).toContainEqual({ groupId: team.groupId, userIds: [ada.id] });
});

test('a crash of Postgres under traffic loses nothing that was acknowledged', async () => {
  const team = await busyTeam();
  const pids = nodes.map(({ pid }) => pid);

  await postgres.kill();
  await team.crossesNodes();

  await team.expectNothingLostOrRepeated();
  expect(nodes.map(({ pid }) => pid)).toEqual(pids);
});

test('someone whose only socket was on a killed node is offline within 30 s', async () => {
  const [ada, ben] = (await newTeam(2)).people;
  const watcher = await ada.on(nodes[0]).connect();
  const online = async () => (await watcher.ask('users:online')).userIds;
  await ben.on(nodes[1]).connect();
  await eventually(online).toContain(ben.id);

  await nodes[1].holdDown();

  await eventually(() => watcher.payloads('user:offline'), 30_000).toEqual([{ userIds: [ben.id] }]);
  expect(await online()).toEqual([ada.id]);
});

test('without Postgres a node is unhealthy, and one that starts waits for it', async () => {
  await postgres.holdDown();
  await eventually(() => healthOf(nodes[0]), 30_000).toBe(503);
  await nodes[1].holdDown();
  const logged = (await readFile(nodes[1].logFile, 'utf8')).length;
  const starting = nodes[1].start();
  await eventually(
    async () => (await readFile(nodes[1].logFile, 'utf8')).slice(logged),
    30_000,
  ).toContain('waiting for the database');

  await postgres.start();
  await starting;
  await eventually(() => Promise.all(nodes.map(healthOf)), 30_000).toEqual([200, 200, 200]);
});
