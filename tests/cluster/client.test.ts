import { connectClient } from '@rookery/client';
import { loopbackAgent, loopbackFetch } from '@rookery/stack';
import { expect, onTestFinished, test } from 'vitest';
import { useCluster } from './support/cluster.ts';
import { eventually } from './support/person.ts';

const { newTeam, nodes, services } = await useCluster();

test("one client's outbox reaches another's timeline once and in order while every node dies", async () => {
  const { host, groupId, seeded } = await newTeam(2);
  const url = `http://${host}:${services.caddy.port}`;
  const [writer, reader] = await Promise.all(
    seeded.tenants[0].users.map(({ token }) =>
      connectClient({ url, token, fetch: loopbackFetch, socket: { agent: loopbackAgent } }),
    ),
  );
  for (const client of [writer, reader]) onTestFinished(client.close);
  await reader.timelines.open(groupId);
  const shown = () =>
    reader.timelines
      .get()
      .get(groupId)
      .messages.map(({ content }) => content);

  const written = [];
  for (const node of nodes) {
    const before = written.length;
    for (let count = 0; count < 10; count++) {
      written.push(writer.outbox.send(groupId, { content: `${written.length}` }).content);
    }
    await eventually(() => shown().length, 30_000).toBeGreaterThan(before);
    await node.holdDown();
    await eventually(shown, 30_000).toEqual(written);
    await node.start();
  }

  await eventually(writer.outbox.get).toEqual([]);
  expect(shown()).toHaveLength(30);
});

test('online lists become right, and no read position is lost, when Caddy, a node or Redis is killed', async () => {
  const { host, groupId, seeded, people } = await newTeam(30);
  const url = `http://${host}:${services.caddy.port}`;
  const clients = await Promise.all(
    seeded.tenants[0].users.map(({ token }) =>
      connectClient({ url, token, fetch: loopbackFetch, socket: { agent: loopbackAgent } }),
    ),
  );
  for (const client of clients) onTestFinished(client.close);
  const idsOf = () => new Set(clients.map(({ snapshot }) => snapshot.get().me.id));
  const lists = () => clients.map(({ online }) => online.get());
  await eventually(lists, 30_000).toEqual(clients.map(idsOf));

  for (const victim of [services.caddy, nodes[0], services.redis]) {
    const { id } = await people[0].say(groupId, 'Read this');
    const leaver = clients.pop();
    for (const { reading } of clients) reading.markRead(groupId, id);
    await victim.holdDown();
    leaver.close();
    await victim.start();

    await eventually(lists, 40_000).toEqual(clients.map(idsOf));
    await eventually(async () => {
      const params = { id: groupId };
      const { positions } = await clients[0].api('GET /api/groups/:id/read-positions', { params });
      return new Set(
        positions.flatMap(({ userId, messageId }) => (messageId === id ? userId : [])),
      );
    }, 30_000).toEqual(idsOf());
  }
});
