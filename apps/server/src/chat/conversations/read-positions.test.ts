import { connectClient } from '@rookery/client';
import { ApiError } from '@rookery/protocol';
import { loopbackAgent, loopbackFetch } from '@rookery/stack';
import { expect, onTestFinished, test, vi } from 'vitest';
import { newClub, ownNode } from '../../testing/index.ts';
import { Listener } from '../../testing/listener.ts';
import { conversations } from './feature.ts';

const listen = ({ url, token }, watch) => new Listener(url, { token, watch }).openedForTest();
const heardBy = (listener) => listener.payloadsOf('read').flatMap(({ positions }) => positions);
const mark = ({ socket }, groupId, messageId) =>
  socket.emitWithAck('read:mark', { groupId, messageId });
const storedIn = async (person, id) =>
  (await person.api('GET /api/groups/:id/read-positions', { params: { id } })).positions;

async function connect({ url, token }, fetch = loopbackFetch) {
  const client = await connectClient({ url, token, fetch, socket: { agent: loopbackAgent } });
  onTestFinished(client.close);
  await expect.poll(() => client.connection.get().status).toBe('online');
  return client;
}

async function read(client, { groupId, id }) {
  await expect.poll(() => client.snapshot.get().cursor).toBeGreaterThanOrEqual(id);
  client.reading.markRead(groupId, id);
}

test.each(['this node', 'another node'])(
  "a position reaches the reader's other devices and the watchers on %s, and nobody else",
  async (where) => {
    const { node, admin, bea, chidi, dana, channelId: groupId } = await newClub();
    const far = where === 'this node' ? node : await ownNode(node.env);
    const [reader, tablet, watcher, byDefault, bystander] = await Promise.all([
      listen(bea, []),
      listen(bea.at(far), []),
      listen(admin.at(far), [groupId]),
      listen(chidi.at(far)),
      listen(dana.at(far), []),
    ]);
    const { id: messageId } = await admin.send(groupId, 'Kick-off is at ten');
    const position = { groupId, userId: bea.id, messageId };

    expect(await mark(reader, groupId, messageId + 99)).toEqual({ position, nextInMs: 500 });

    for (const told of [tablet, watcher, byDefault]) {
      await expect.poll(() => heardBy(told)).toEqual([position]);
    }
    for (const untold of [reader, bystander]) {
      await untold.socket.emitWithAck('ping');
      expect(heardBy(untold)).toEqual([]);
    }
  },
);

test('watching a conversation shows nothing of it before joining or after leaving', async () => {
  const { admin, bea, chidi } = await newClub();
  const id = await admin.start('private', chidi);
  const [watcher, witness] = await Promise.all([listen(bea, [id]), listen(admin)]);
  async function chidiReads() {
    const { id: messageId } = await admin.send(id, 'Lifts?');
    await chidi.api('PUT /api/groups/:id/read', { params: { id }, body: { messageId } });
    await expect.poll(() => heardBy(witness).at(-1)?.messageId).toBe(messageId);
    await watcher.socket.emitWithAck('ping');
    return messageId;
  }

  await chidiReads();
  await admin.api('POST /api/groups/:id/members', { params: { id }, body: { userIds: [bea.id] } });
  const asMember = await chidiReads();
  await admin.api('DELETE /api/groups/:id/members/:userId', { params: { id, userId: bea.id } });
  await chidiReads();

  expect(heardBy(watcher).map(({ messageId }) => messageId)).toEqual([asMember]);
});

test("a crowd's positions share a few statements, and an outsider's spoils none", async () => {
  const { node, admin, bea, people, channelId } = await newClub({ users: 40, mirrors: false });
  const secret = await admin.send(await admin.start('private'), 'Secret');
  const { id } = await admin.send(channelId, 'Kick-off is at ten');
  const [outsider, ...crowd] = await Promise.all([bea, ...people].map((one) => listen(one, [])));
  const transact = vi.spyOn(node.platform.database, 'transact');
  onTestFinished(() => transact.mockRestore());

  const replies = await Promise.all([
    ...crowd.map((reader) => mark(reader, channelId, id)),
    mark(outsider, secret.groupId, secret.id),
  ]);

  expect(replies.pop().error.code).toBe('NOT_FOUND');
  expect(replies.map(({ position }) => position.userId)).toEqual(people.map(({ id }) => id));
  expect(transact.mock.calls.length).toBeLessThan(10);
  expect(await storedIn(admin, channelId)).toHaveLength(40);
});

test('a row that is locked holds up no other position, and is stored afterwards', async () => {
  const { node, tenant, admin, bea, chidi, channelId } = await newClub();
  const { id } = await admin.send(channelId, 'Kick-off is at ten');
  const [blocked, free] = await Promise.all([listen(bea, []), listen(chidi, [])]);
  const [locked, released] = [Promise.withResolvers(), Promise.withResolvers()];
  onTestFinished(() => released.resolve());
  void node.platform.database.transact(tenant.id, async ({ db }) => {
    const row = db.selectFrom('groupMembers').select('userId').where('userId', '=', bea.id);
    locked.resolve(await row.forUpdate().execute());
    await released.promise;
  });
  await locked.promise;

  const waiting = mark(blocked, channelId, id);
  await blocked.socket.emitWithAck('ping');
  expect((await mark(free, channelId, id)).position.messageId).toBe(id);
  released.resolve();

  expect((await waiting).position).toEqual({ groupId: channelId, userId: bea.id, messageId: id });
});

test('the client reports over its socket, and follows what it watches, loads or listens for', async () => {
  const { admin, bea, chidi, dana, channelId } = await newClub();
  const fetch = vi.fn(loopbackFetch);
  const reader = await connect(bea, fetch);
  const [watcher, loader, listener] = await Promise.all(
    [admin, chidi, dana].map((p) => connect(p)),
  );
  const beaAt = (client) => () => client.reading.get().get(channelId)?.get(bea.id);
  const first = await admin.send(channelId, 'One');
  await read(reader, first);
  await expect.poll(reader.reading.unreported).toEqual([]);

  watcher.reading.watch(channelId);
  listener.on('read', () => undefined);
  await loader.reading.load(channelId);
  await expect.poll(beaAt(watcher)).toBe(first.id);
  const second = await admin.send(channelId, 'Two');
  await read(reader, second);

  for (const client of [watcher, loader, listener])
    await expect.poll(beaAt(client)).toBe(second.id);
  expect(fetch.mock.calls.filter(([, { method }]) => method === 'PUT')).toEqual([]);
});

test('a watch from a message fetches only those who have read it', async () => {
  const { admin, bea, chidi, channelId: id } = await newClub();
  const [first, second] = [await admin.send(id, 'One'), await admin.send(id, 'Two')];
  await bea.api('PUT /api/groups/:id/read', { params: { id }, body: { messageId: first.id } });
  await chidi.api('PUT /api/groups/:id/read', { params: { id }, body: { messageId: second.id } });
  const { reading } = await connect(admin);

  reading.watch(id, second.id);

  await expect.poll(() => reading.get().get(id)?.get(chidi.id)).toBe(second.id);
  const request = { params: { id }, query: { from: second.id } };
  const { positions } = await admin.api('GET /api/groups/:id/read-positions', request);
  expect(positions.map(({ userId }) => userId)).toEqual([chidi.id]);
});

test('what waits for its turn is reported when the client closes', async () => {
  const { admin, bea, channelId } = await newClub();
  const [first, second] = [await admin.send(channelId, 'One'), await admin.send(channelId, 'Two')];
  const client = await connect(bea);

  client.reading.markRead(channelId, first.id);
  client.reading.markRead(channelId, second.id);
  client.close();

  await expect
    .poll(() => storedIn(admin, channelId))
    .toContainEqual({ groupId: channelId, userId: bea.id, messageId: second.id });
});

test('the client reports by the route to a node that lacks the commands', async () => {
  const { node, admin, bea, channelId } = await newClub();
  const { commands } = conversations;
  const unknown = () => Promise.reject(new ApiError('NOT_FOUND', 'There is no such event.'));
  conversations.commands = { ...commands, 'read:mark': unknown, 'read:watch': unknown };
  const older = await ownNode(node.env).finally(() => {
    conversations.commands = commands;
  });
  const client = await connect(bea.at(older));

  for (const text of ['One', 'Two']) {
    const message = await admin.send(channelId, text);
    await read(client, message);
    await expect
      .poll(() => storedIn(admin, channelId))
      .toContainEqual({ groupId: channelId, userId: bea.id, messageId: message.id });
  }
  await expect(client.reading.load(channelId)).resolves.toBeUndefined();
});
