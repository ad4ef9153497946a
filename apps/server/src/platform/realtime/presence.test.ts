import { expect, onTestFinished, test } from 'vitest';
import { newClub, ownNode } from '../../testing/index.ts';

/** Who a client would show as online, from the announcements alone. */
function shownOnline({ heard }) {
  const online = new Set();
  for (const { name, payload } of heard) {
    if (name === 'user:online') for (const id of payload.userIds) online.add(id);
    if (name === 'user:offline') for (const id of payload.userIds) online.delete(id);
  }
  return [...online].sort((a, b) => a - b);
}

test.each(['this node', 'another node'])(
  'someone on %s is online through ten reloads, until their last tab closes',
  async (where) => {
    const { node, bea, chidi } = await newClub({ mirrors: false });
    const reloading = where === 'this node' ? chidi : chidi.at(await ownNode(node.env));
    const watcher = await bea.listen();
    const secondTab = await reloading.listen();

    for (let n = 0; n < 10; n++) (await reloading.listen()).socket.close();
    await expect.poll(() => shownOnline(watcher)).toEqual([bea.id, chidi.id]);
    expect((await secondTab.socket.emitWithAck('users:online')).userIds).toEqual(
      expect.arrayContaining([bea.id, chidi.id]),
    );

    secondTab.socket.close();
    await expect.poll(() => shownOnline(watcher)).toEqual([bea.id]);
    expect(watcher.payloadsOf('user:offline')).toEqual([{ userIds: [chidi.id] }]);
    const lastSeen = async () =>
      (await bea.api('GET /api/users/:id', { params: chidi })).lastSeenAt;
    await expect.poll(lastSeen).not.toBeNull();
  },
);

test('someone with one tab is offline after ten reloads and its closing', async () => {
  const { node, bea, chidi } = await newClub({ mirrors: false });
  const entrances = [chidi, chidi.at(await ownNode(node.env))];
  const watcher = await bea.listen();

  for (let n = 0; n < 10; n++) (await entrances[n % 2].listen()).socket.close();
  const last = await chidi.listen();
  await expect.poll(() => shownOnline(watcher)).toEqual([bea.id, chidi.id]);
  last.socket.close();
  await expect.poll(() => shownOnline(watcher)).toEqual([bea.id]);
  expect(await watcher.socket.emitWithAck('users:online')).toEqual({ userIds: [bea.id] });
});

test('a crowd that arrives at once is announced in a few events', async () => {
  const { people, admin } = await newClub({ users: 60, mirrors: false });
  const watcher = await admin.listen();

  await Promise.all(people.map((person) => person.listen()));

  await expect.poll(() => shownOnline(watcher)).toHaveLength(60);
  expect(watcher.payloadsOf('user:online').length).toBeLessThan(30);
});

test("who was seen is stored outside the queue of the tenant's writes", async () => {
  const { node, tenant, bea, chidi } = await newClub({ mirrors: false });
  const busy = Promise.withResolvers();
  onTestFinished(() => busy.resolve());
  node.platform.changes.write(tenant.id, () => busy.promise).catch(() => undefined);

  await chidi.listen();
  const lastSeen = async () => (await bea.api('GET /api/users/:id', { params: chidi })).lastSeenAt;
  await expect.poll(lastSeen).not.toBeNull();
});

test('a list that was taken while someone reloaded is corrected', async () => {
  const { admin, bea, people } = await newClub({ users: 20, mirrors: false });
  const watcher = await admin.listen();
  // The more sockets there are, the longer the pause between announcements.
  await Promise.all(people.flatMap((one) => (one.id === bea.id ? [] : one.listen())));
  const list = async () => (await watcher.socket.emitWithAck('users:online')).userIds;
  const tab = await bea.listen();
  await expect.poll(() => shownOnline(watcher)).toContain(bea.id);

  tab.socket.close();
  await expect.poll(list, { interval: 1 }).not.toContain(bea.id);
  watcher.heard.length = 0;
  await bea.listen();

  await expect.poll(() => shownOnline(watcher)).toContain(bea.id);
});
