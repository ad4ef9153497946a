import { randomUUID } from 'node:crypto';
import { loopbackFetch } from '@rookery/stack';
import { expect, test } from 'vitest';
import { useCluster } from './support/cluster.ts';
import { eventually } from './support/person.ts';

const { url, nodes, newTeam } = await useCluster();

/** Three people, each on a node of their own. */
async function spreadTeam() {
  const team = await newTeam(3);
  return { ...team, people: team.people.map((person, index) => person.on(nodes[index])) };
}

test('messages sent at once on three nodes reach everyone in one order', async () => {
  const { groupId, people } = await spreadTeam();
  const sockets = await Promise.all(people.map((person) => person.connect()));

  const sends = people.flatMap((person, index) =>
    Array.from({ length: 20 }, async (_, n) => {
      const content = `${index}:${n}`;
      if (n % 2) return person.say(groupId, content);
      return (await sockets[index].ask('message:send', { groupId, content })).message;
    }),
  );
  const sent = (await Promise.all(sends)).sort((a, b) => a.id - b.id);

  for (const socket of sockets) await eventually(socket.messages).toEqual(sent);
  expect(await people[0].history(groupId)).toEqual(sent);
});

test('two people talk through Caddy, and another tenant hears none of it', async () => {
  const [team, others] = [await newTeam(2), await newTeam(1)];
  const [ada, ben] = team.people;
  const listener = await ben.connect();
  const strangers = await Promise.all(nodes.map((node) => others.people[0].on(node).connect()));

  await ada.say(team.groupId, 'ours');
  await eventually(listener.texts).toEqual(['ours']);
  await others.people[0].say(others.groupId, 'theirs');
  for (const stranger of strangers) await eventually(stranger.texts).toEqual(['theirs']);
});

test('a send that is repeated on other nodes, even at the same moment, is one message', async () => {
  const { groupId, people } = await spreadTeam();
  const [ada, ben] = people;
  const listener = await ben.connect();
  const clientId = randomUUID();

  const replies = await Promise.all(
    nodes.map((node) => ada.on(node).say(groupId, 'once', { clientId })),
  );
  const socket = await ada.on(nodes[2]).connect();
  const { message } = await socket.ask('message:send', { groupId, content: 'once', clientId });
  await ada.say(groupId, 'next');

  expect(replies).toEqual([message, message, message]);
  await eventually(listener.texts).toEqual(['once', 'next']);
  expect(await ada.history(groupId)).toHaveLength(2);
});

test('someone who comes back on another node gets what they missed, before `ready`', async () => {
  const { groupId, people } = await spreadTeam();
  const [ada, ben] = people;
  const first = await ben.connect();
  await ada.say(groupId, 'seen');
  await eventually(first.texts).toEqual(['seen']);
  first.close();

  await ada.say(groupId, 'missed');
  await ada.say(groupId, 'missed too');
  const second = await ben.on(nodes[2]).connect(first.cursor());
  const names = second.heard.map(({ name }) => name);
  expect(names.lastIndexOf('events')).toBeLessThan(names.indexOf('ready'));
  expect(second.texts()).toEqual(['missed', 'missed too']);

  await ada.say(groupId, 'live');
  await eventually(second.texts).toEqual(['missed', 'missed too', 'live']);
});

test('a removed member gets nothing more, live or replayed', async () => {
  const { groupId: channel, people } = await spreadTeam();
  const [ada, ben, cleo] = people;
  const groupId = await ada.startGroup([ben, cleo]);
  const [removed, staying] = [await ben.connect(), await cleo.connect()];
  const oldCursor = removed.cursor();

  await ada.say(groupId, 'before');
  await eventually(removed.texts).toEqual(['before']);
  await ada.api('DELETE /api/groups/:id/members/:userId', {
    params: { id: groupId, userId: ben.id },
  });
  await cleo.say(groupId, 'after');
  await ada.say(channel, 'for all');

  await eventually(staying.texts).toEqual(['before', 'after', 'for all']);
  await eventually(removed.texts).toEqual(['before', 'for all']);
  for (const node of nodes) {
    expect((await ben.on(node).connect(oldCursor)).texts()).toEqual(['for all']);
    await expect(ben.on(node).history(groupId)).rejects.toMatchObject({ status: 404 });
  }
});

test('typing crosses nodes, to members only', async () => {
  const { groupId: channel, people } = await spreadTeam();
  const [ada, ben] = people;
  const groupId = await ada.startGroup([ben]);
  const [typist, member, outsider] = await Promise.all(people.map((person) => person.connect()));

  await typist.ask('typing', { groupId });
  await eventually(() => member.payloads('typing')).toEqual([{ groupId, userIds: [ada.id] }]);
  await member.ask('typing', { groupId: channel });
  await eventually(() => outsider.payloads('typing')).toEqual([
    { groupId: channel, userIds: [ben.id] },
  ]);
});

test('someone is online on every node until their last socket closes', async () => {
  const { people } = await spreadTeam();
  const [ada, ben, cleo] = people;
  const watcher = await ada.connect();
  const told = (name) => () => watcher.payloads(name).flatMap(({ userIds }) => userIds);
  const tabs = [await ben.connect(), await ben.on(nodes[2]).connect()];
  const passerBy = await cleo.connect();
  await eventually(told('user:online')).toEqual(expect.arrayContaining([ben.id, cleo.id]));

  tabs[0].close();
  passerBy.close();
  await eventually(told('user:offline')).toEqual([cleo.id]);
  expect((await watcher.ask('users:online')).userIds).toContain(ben.id);

  tabs[1].close();
  await eventually(told('user:offline')).toEqual([cleo.id, ben.id]);
});

test('Caddy refuses /metrics and /internal/* itself, and no node is asked', async () => {
  async function get(path) {
    const { status, headers } = await loopbackFetch(url + path);
    return { status, fromNode: headers.has('content-security-policy') };
  }
  expect(await get('/api/no-such-route')).toEqual({ status: 404, fromNode: true });
  expect(await get('/metrics')).toEqual({ status: 404, fromNode: false });
  expect(await get('/internal/tls-ask?domain=localhost')).toEqual({ status: 404, fromNode: false });
});
