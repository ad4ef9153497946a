import { createApi } from '@rookery/client';
import { Listener } from '@rookery/server/testing';
import { loopbackFetch } from '@rookery/stack';
import { expect, test } from 'vitest';
import { useCluster } from './support/cluster.ts';
import { eventually } from './support/person.ts';

const cluster = await useCluster();
const operator = createApi({
  url: cluster.url,
  headers: { 'x-host-admin-key': cluster.hostAdminKey },
  fetch: loopbackFetch,
});

function connect({ host, seeded }, { id }, { port }) {
  const { token } = seeded.tenants[0].users.find((user) => user.id === id);
  return new Listener(`http://${host}:${port}`, { token }).openedForTest();
}

function connectEverywhere(team, people) {
  return Promise.all(
    people.flatMap((person) => cluster.nodes.map((node) => connect(team, person, node))),
  );
}

function countOpen(listeners) {
  return listeners.filter(({ socket }) => socket.connected).length;
}

function answersTo(person) {
  const answers = cluster.nodes.map((node) => person.on(node).api('GET /api/sync'));
  return Promise.all(
    answers.map((answer) =>
      answer.then(
        () => 'served',
        ({ code }) => code,
      ),
    ),
  );
}

function change({ host }, body) {
  return operator('PATCH /api/host/tenants/:slug', { params: { slug: host.split('.')[0] }, body });
}

test('suspending a tenant closes its sockets on every node within 2 s, and nobody else’s', async () => {
  const [team, neighbour] = [await cluster.newTeam(), await cluster.newTeam()];
  const sockets = await connectEverywhere(team, team.people);
  const others = await connectEverywhere(neighbour, [neighbour.people[1]]);

  await Promise.all([
    change(team, { status: 'suspended' }),
    eventually(() => countOpen(sockets), 2000).toBe(0),
  ]);
  await eventually(() => answersTo(team.people[1]), 1000).toEqual(
    Array(3).fill('TENANT_SUSPENDED'),
  );
  await expect(team.people[1].connect()).rejects.toThrow('This workspace is suspended.');
  expect(countOpen(others)).toBe(3);
});

test('suspending a person closes their sockets on every node within 2 s, and nobody else’s', async () => {
  const team = await cluster.newTeam();
  const [admin, bea, chidi] = team.people;
  const sockets = await connectEverywhere(team, [bea]);
  const others = await connectEverywhere(team, [chidi]);

  await Promise.all([
    admin.api('POST /api/users/:id/suspend', { params: { id: bea.id } }),
    eventually(() => countOpen(sockets), 2000).toBe(0),
  ]);
  expect(await answersTo(bea)).not.toContain('served');
  await expect(bea.connect()).rejects.toThrow();
  expect(countOpen(others)).toBe(3);
});

test('a new or removed custom domain takes effect on every node at once', async () => {
  const team = await cluster.newTeam();
  const customDomain = 'chat.rovers.localhost';
  const visitor = team.people[1].at(customDomain);
  const unknown = Array(3).fill('UNKNOWN_TENANT');
  expect(await answersTo(team.people[1])).toEqual(Array(3).fill('served'));
  expect(await answersTo(visitor)).toEqual(unknown);

  // Each node has just cached its answer for 2 s, so only the announcement can be this quick.
  await change(team, { customDomain });
  await eventually(() => answersTo(visitor), 1000).toEqual(Array(3).fill('served'));
  const sockets = await connectEverywhere({ ...team, host: customDomain }, [visitor]);

  await change(team, { customDomain: null });
  await eventually(() => answersTo(visitor), 1000).toEqual(unknown);
  await eventually(() => countOpen(sockets), 2000).toBe(0);
});
