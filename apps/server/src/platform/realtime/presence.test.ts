import { expect, onTestFinished, test, vi } from 'vitest';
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

test('comings and goings do not queue up ahead of messages', async () => {
  const { node, tenant, bea, chidi } = await newClub({ mirrors: false });
  const { changes } = node.platform;
  const busy = Promise.withResolvers();
  const held = changes.write(tenant.id, () => busy.promise);
  const writes = vi.spyOn(changes, 'write');
  onTestFinished(() => writes.mockRestore());

  const watcher = await bea.listen();
  for (let n = 0; n < 3; n++) {
    const { socket } = await chidi.listen();
    await expect.poll(() => shownOnline(watcher)).toContain(chidi.id);
    socket.close();
    await expect.poll(() => shownOnline(watcher)).not.toContain(chidi.id);
  }
  const queued = writes.mock.calls.filter(([id]) => id === tenant.id).length;
  busy.resolve();
  await held.catch(() => undefined);
  expect(queued).toBe(1);
});
