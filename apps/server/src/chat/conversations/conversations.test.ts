import { mention } from '@rookery/protocol';
import { expect, test } from 'vitest';
import { newClub, refused } from '../../testing/index.ts';

const remove = (who, id, { id: userId }) =>
  who.api('DELETE /api/groups/:id/members/:userId', { params: { id, userId } });
const add = (who, id, ...people) =>
  who.api('POST /api/groups/:id/members', {
    params: { id },
    body: { userIds: people.map((person) => person.id) },
  });
const update = (who, id, body) => who.api('PATCH /api/groups/:id', { params: { id }, body });
const groupOf = async (who, id) =>
  (await who.api('GET /api/sync')).groups.find((group) => group.id === id);
const linesIn = async (who, id) =>
  (await who.history(id)).filter((m) => m.system).map((m) => m.content);

test('only an admin makes a channel, and everyone is in it', async () => {
  const { admin, bea, channelId } = await newClub();

  await refused(bea.start('public'), 'FORBIDDEN');
  const id = await admin.start('public');

  await bea.send(id, 'Here already');
  await refused(remove(bea, channelId, bea), 'FORBIDDEN');
});

test('in a read-only channel admins post and everyone reacts', async () => {
  const { admin, bea, channelId } = await newClub();
  await refused(update(bea, channelId, { readOnly: true }), 'FORBIDDEN');
  await update(admin, channelId, { readOnly: true });

  await refused(bea.send(channelId, 'May I?'), 'READ_ONLY');
  const { id } = await admin.send(channelId, 'Notice');
  await bea.api('PUT /api/messages/:id/reactions/:emoji', { params: { id, emoji: '👍' } });
});

test('a pair has one direct conversation, even when both start it at once', async () => {
  const { bea, chidi, dana } = await newClub();

  const [one, other] = await Promise.all([bea.start('direct', chidi), chidi.start('direct', bea)]);

  expect(one).toBe(other);
  await refused(bea.start('direct'), 'INVALID_INPUT');
  await refused(bea.start('direct', { id: 9999 }), 'NOT_FOUND');
  await refused(add(bea, one, dana), 'FORBIDDEN');
});

test('an outsider, even an admin, gets nothing of a private group, typing and reading included', async () => {
  const club = await newClub();
  const { admin, bea, chidi } = club;
  const [outsider, typist, member] = await Promise.all([
    admin.listen(),
    bea.listen(),
    chidi.listen(),
  ]);
  const id = await bea.start('private', chidi);
  const message = await bea.send(id, 'Between us');
  await chidi.api('PUT /api/groups/:id/read', { params: { id }, body: { messageId: message.id } });
  await club.caughtUp(typist);
  typist.socket.emit('typing', { groupId: id });

  await expect
    .poll(() => member.payloadsOf('typing'))
    .toEqual([{ groupId: id, userIds: [bea.id] }]);
  await club.caughtUp(outsider);
  expect(JSON.stringify(outsider.heard)).not.toMatch(/group:|message:|typing|"read"/);
  expect((await outsider.socket.emitWithAck('typing', { groupId: id })).error.code).toBe(
    'NOT_FOUND',
  );
  await refused(admin.history(id), 'NOT_FOUND');
  await refused(admin.api('GET /api/messages/:id', { params: message }), 'NOT_FOUND');
});

test('a removed member gets nothing more, live or replayed', async () => {
  const club = await newClub();
  const { bea, chidi, dana } = club;
  const { cursor } = await chidi.api('GET /api/sync');
  const id = await bea.start('private', chidi, dana);
  await bea.send(id, 'Before');
  const live = await chidi.listen();

  await remove(bea, id, chidi);
  await bea.send(id, 'After');

  const replayed = await chidi.listen(cursor);
  for (const listener of [live, replayed]) {
    await club.caughtUp(listener);
    expect(listener.events.filter(({ type }) => /^(group|message)/.test(type))).toMatchObject([
      { type: 'group:left', data: { id } },
    ]);
  }
  await refused(chidi.send(id, 'Still here?'), 'NOT_FOUND');
});

test('a newcomer sees all history, and each change posts a line that names people by id', async () => {
  const { admin, bea, chidi, dana } = await newClub();
  const [b, c, d] = [bea, chidi, dana].map(({ id }) => mention(id));
  const id = await bea.start('private', dana);
  await bea.send(id, 'From the start');

  await refused(add(dana, id, admin), 'FORBIDDEN');
  await add(bea, id, chidi, dana);
  await update(bea, id, { name: 'Finals', ownerId: chidi.id });
  await refused(remove(bea, id, dana), 'FORBIDDEN');
  await remove(chidi, id, dana);
  await remove(bea, id, bea);

  expect((await chidi.history(id))[0].content).toBe('From the start');
  expect(await linesIn(chidi, id)).toEqual([
    `${b} added ${c}`,
    `${b} renamed the conversation to “Finals”`,
    `${c} now owns this group`,
    `${c} removed ${d}`,
    `${b} left`,
  ]);
});

test('an owner who leaves hands over, and only a member can be handed to', async () => {
  const { bea, chidi, dana } = await newClub();
  const id = await bea.start('private', chidi);

  await refused(update(bea, id, { ownerId: dana.id }), 'INVALID_INPUT', /must be a member/);
  await remove(bea, id, bea);

  expect(await groupOf(chidi, id)).toMatchObject({ ownerId: chidi.id, memberIds: [chidi.id] });
});

test('a deleted group is gone at once and its messages soon after; the default channel stays', async () => {
  const { node, tenant, admin, bea, chidi, channelId } = await newClub();
  const id = await bea.start('private', chidi);
  await chidi.send(id, 'Short-lived');
  const stored = () =>
    node.platform.database.read(tenant.id, ({ db }) =>
      db.selectFrom('messages').select('id').where('groupId', '=', id).execute(),
    );

  await refused(chidi.api('DELETE /api/groups/:id', { params: { id } }), 'FORBIDDEN');
  await bea.api('DELETE /api/groups/:id', { params: { id } });

  await refused(chidi.history(id), 'NOT_FOUND');
  await expect.poll(stored).toEqual([]);
  await refused(admin.api('DELETE /api/groups/:id', { params: { id: channelId } }), 'FORBIDDEN');
});

test("a favourite is one person's own", async () => {
  const { bea, chidi, channelId: id } = await newClub();

  await bea.api('PUT /api/groups/:id/favourite', { params: { id }, body: { favourite: true } });

  expect((await groupOf(bea, id)).favourite).toBe(true);
  expect((await groupOf(chidi, id)).favourite).toBe(false);
});

test("unread counts others' live messages, and a read position only moves forward, on all devices", async () => {
  const { bea, chidi, channelId: id } = await newClub();
  const otherDevice = await chidi.listen();
  const read = (messageId) =>
    chidi.api('PUT /api/groups/:id/read', { params: { id }, body: { messageId } });
  const [first, second] = [await bea.send(id, 'One'), await bea.send(id, 'Two, @Chidi')];
  await bea.api('DELETE /api/messages/:id', { params: await bea.send(id, 'Gone') });
  await chidi.send(id, 'Mine');
  const last = await bea.send(id, 'Three');
  expect(await groupOf(chidi, id)).toMatchObject({ unreadCount: 3, mentionCount: 1 });

  await read(second.id);
  await read(first.id);

  expect(await groupOf(chidi, id)).toMatchObject({ unreadCount: 1, mentionCount: 0 });
  const position = { groupId: id, userId: chidi.id, messageId: second.id };
  await expect.poll(() => otherDevice.payloadsOf('read').at(-1)).toEqual({ positions: [position] });
  expect(await bea.api('GET /api/groups/:id/read-positions', { params: { id } })).toEqual({
    positions: [position],
  });
  expect((await read(last.id + 1000)).position.messageId).toBe(last.id);
});

test('someone who refuses direct messages is not reached through a group with no other active person', async () => {
  const { admin, bea, chidi, dana } = await newClub();
  await chidi.api('PATCH /api/profile', { body: { acceptsDirect: false } });
  const why = /does not take direct messages/;
  await refused(bea.start('direct', chidi), 'FORBIDDEN', why);
  await bea.start('private', chidi, dana);

  const body = { email: 'eve@example.org', firstName: 'Eve' };
  const { user: neverSignedIn } = await admin.api('POST /api/users', { body });
  await admin.api('POST /api/users/:id/suspend', { params: dana });
  await refused(bea.start('private', chidi, dana, neverSignedIn), 'FORBIDDEN', why);
});

test('a group does not pass to a suspended member while another can run it', async () => {
  const { admin, bea, chidi, dana } = await newClub({ mirrors: false });
  const id = await bea.start('private', chidi, dana);
  await admin.api('POST /api/users/:id/suspend', { params: chidi });
  await bea.api('DELETE /api/groups/:id/members/:userId', { params: { id, userId: bea.id } });
  expect((await dana.api('GET /api/sync')).groups.at(-1)).toMatchObject({ id, ownerId: dana.id });
});
