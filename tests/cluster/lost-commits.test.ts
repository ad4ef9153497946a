import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { connectClient } from '@rookery/client';
import { seedTenant } from '@rookery/server';
import { loopbackAgent, loopbackFetch } from '@rookery/stack';
import { expect, onTestFinished, test } from 'vitest';
import { useNodes, useServer } from './support/databases.ts';
import { eventually, personOf } from './support/person.ts';

const server = await useServer();
const { nodes } = await useNodes(server.env);
const [data, copy] = ['postgres', 'copy'].map((name) => join(server.dir, name));

async function whileStopped(work) {
  await server.postgres.stop();
  await work();
  await server.postgres.start();
  for (const { platform } of nodes) {
    await eventually(
      () => platform.database.main.pool.query('select 1').then(Boolean, () => false),
      60_000,
    ).toBe(true);
  }
}

function replace(from, to) {
  execFileSync('rm', ['-rf', to]);
  execFileSync('cp', ['-a', from, to]);
}

async function newTeam() {
  const { host, groupId, users } = await seedTenant(
    nodes[0].platform,
    { users: 5, messages: 0 },
    null,
  );
  const people = users.map((user, n) => ({
    ...user,
    ...personOf({ ...user, host }, nodes[n % 2]),
  }));
  return { host, groupId, people };
}

async function appOf({ token }, host) {
  const url = `http://${host}:${nodes[1].port}`;
  const socket = { agent: loopbackAgent };
  const client = await connectClient({ url, token, fetch: loopbackFetch, socket });
  onTestFinished(client.close);
  await eventually(() => client.connection.get().status).toBe('online');
  return client;
}

async function invite(admin, host, email) {
  const body = { email, firstName: 'New', password: 'a temporary password' };
  await admin.api('POST /api/users', { body });
  const { token, user } = await admin.api('POST /api/auth/login', { body });
  return personOf({ id: user.id, token, host }, nodes[0]);
}

test('a restart that loses nothing makes nobody reload', async () => {
  const { groupId, people } = await newTeam();
  const [admin, stays, returns] = people;
  const [live, away] = [await stays.connect(), await returns.connect()];
  away.close();
  await admin.say(groupId, 'Before');

  await whileStopped(async () => {});
  await admin.say(groupId, 'After');

  const back = await returns.connect(away.cursor());
  for (const socket of [live, back]) {
    await eventually(socket.texts).toEqual(['Before', 'After']);
    expect(socket.payloads('resync')).toEqual([]);
  }
});

test('when Postgres comes back a few commits behind, nothing of them lives on', async () => {
  const { host, groupId, people } = await newTeam();
  const [admin, reader, removed, suspended, sleeper] = people;
  const privateId = await admin.startGroup([reader, removed, suspended, sleeper]);
  await admin.say(privateId, 'Kept');
  await whileStopped(() => replace(data, copy));

  const app = await appOf(reader, host);
  const sockets = await Promise.all([removed, suspended, sleeper].map((each) => each.connect()));
  const lostPerson = await invite(admin, host, 'lost@club.example');
  const lostTeam = await newTeam();
  const lost = [];
  for (let count = 0; count < 10; count++) lost.push(await admin.say(privateId, 'Lost'));
  for (const socket of sockets) await eventually(socket.texts).toHaveLength(10);
  sockets[2].close();

  await whileStopped(() => replace(copy, data));
  const params = { id: privateId, userId: removed.id };
  await admin.api('DELETE /api/groups/:id/members/:userId', { params });
  await admin.api('POST /api/users/:id/suspend', { params: { id: suspended.id } });
  const newPerson = await invite(admin, host, 'new@club.example');
  const laterTeam = await newTeam();
  const later = [];
  for (let count = 0; count < 30; count++) later.push(await admin.say(privateId, 'Later'));

  const refusal = { code: 'UNAUTHENTICATED' };
  await expect(lostPerson.api('GET /api/auth/me')).rejects.toMatchObject(refusal);
  const lostAdmin = lostTeam.people[0].at(laterTeam.host);
  await expect(lostAdmin.api('GET /api/auth/me')).rejects.toMatchObject(refusal);
  expect(newPerson.id).toBeGreaterThan(lostPerson.id);
  expect(later[0].id).toBeGreaterThan(lost.at(-1).id);

  for (const socket of sockets.slice(0, 2)) {
    await eventually(() => socket.payloads('resync')).toHaveLength(1);
    expect(socket.texts()).not.toContain('Later');
  }
  await expect(sleeper.connect(sockets[2].cursor())).rejects.toThrow('resync');

  await admin.say(groupId, 'Still working');
  const { groups } = await reader.api('GET /api/sync');
  await eventually(() => app.snapshot.get().groups).toEqual(groups);
  expect(app.generation.get()).toBeGreaterThan(0);
});

test('clients reload even if nothing is written afterwards, and Postgres never stopped', async () => {
  const { groupId, people } = await newTeam();
  const [admin, reader] = people;
  const socket = await reader.connect();
  const { id } = await admin.say(groupId, 'Lost');
  await eventually(socket.texts).toEqual(['Lost']);

  await server.ask(`
    delete from messages where tenant_id = (select max(id) from tenants) and id = ${id};
    delete from changes where tenant_id = (select max(id) from tenants) and seq = ${id};
    update tenant_counters set seq = seq - 1 where tenant_id = (select max(id) from tenants)`);

  await eventually(() => socket.payloads('resync')).toHaveLength(1);
  expect((await admin.say(groupId, 'Later')).id).toBeGreaterThan(id);
  await expect(reader.connect(id)).rejects.toThrow('resync');
});
