import { readFile } from 'node:fs/promises';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { useCluster } from './support/cluster.ts';
import { eventually } from './support/person.ts';

// Every transaction of every node and tenant runs on the same Postgres connection.
const { nodes, services, env, newTeam } = await useCluster({ PGBOUNCER_DEFAULT_POOL_SIZE: '1' });

/** Makes Postgres itself fail any transaction that stores the text "hemlock". */
async function plantPoison() {
  const client = new pg.Client({ ...services.postgres.superuser, database: env.DB_NAME });
  await client.connect();
  onTestFinished(() => client.end());
  await client.query("ALTER TABLE messages ADD CONSTRAINT poison CHECK (content <> 'hemlock')");
}

test('tenants that share one connection see only their own, a failing transaction among them', async () => {
  const [reds, blues, failing] = [await newTeam(1), await newTeam(1), await newTeam(1)];
  await plantPoison();

  async function chat({ host, groupId, people: [person] }) {
    const socket = await person.connect();
    const written = [];
    for (let turn = 0; turn < 20; turn++) {
      written.push((await person.on(nodes[turn % 3]).say(groupId, `${host} ${turn}`)).content);
      const read = await person.on(nodes[(turn + 1) % 3]).history(groupId);
      expect(read.map(({ content }) => content)).toEqual(written);
    }
    await eventually(socket.texts).toEqual(written);
  }

  async function fail({ groupId, people: [person] }) {
    for (let turn = 0; turn < 20; turn++) {
      const send = person.on(nodes[turn % 3]).say(groupId, 'hemlock');
      await expect(send).rejects.toMatchObject({ code: 'INTERNAL' });
    }
    expect(await person.history(groupId)).toEqual([]);
  }

  await Promise.all([chat(reds), chat(blues), fail(failing)]);

  const log = await readFile(nodes[0].logFile, 'utf8');
  expect(log).toMatch(/"reqId":.*"tenantId":\d+.*a request failed/);
  const secrets = [failing.seeded.tenants[0].users[0].token, env.JWT_SECRET, env.DB_PASSWORD];
  for (const text of [...secrets, 'hemlock', `${reds.host} 0`]) expect(log).not.toContain(text);
});

test("one tenant's token is refused at another's host, over HTTP and socket", async () => {
  const [reds, blues] = [await newTeam(1), await newTeam(1)];
  const visitor = reds.people[0].at(blues.host);
  await reds.people[0].api('GET /api/sync');

  for (const entrance of [services.caddy, ...nodes]) {
    await expect(visitor.on(entrance).api('GET /api/sync')).rejects.toMatchObject({ status: 401 });
    await expect(visitor.on(entrance).connect()).rejects.toMatchObject({
      data: { error: { code: 'UNAUTHENTICATED' } },
    });
  }
});

test('an unknown host has no tenant', async () => {
  const { people } = await newTeam(1);
  const lost = people[0].at('no-such-team.localhost');
  await expect(lost.api('GET /api/sync')).rejects.toMatchObject({ code: 'UNKNOWN_TENANT' });
});
