import { fold, matchesName } from '@rookery/protocol';
import { expect, test } from 'vitest';
import { newClub } from '../testing/index.ts';

const idsOf = ({ users }) => users.map(({ id }) => id);
const search = (person, query) => person.api('GET /api/directory/search', { query });

test('a snapshot of the people needed differs from a whole one only in leaving others out', async () => {
  const { admin, bea, people, channelId } = await newClub({ users: 300 });
  const [partner, teammate, owner, author, mentioned, stranger] = people.slice(-6);
  await bea.start('direct', partner);
  await owner.start('private', bea, teammate);
  await admin.start('private', bea, ...people.slice(100, 250));
  await stranger.send(channelId, 'Earlier');
  await author.send(channelId, `Over to <@${mentioned.id}>`);

  const whole = await bea.api('GET /api/sync');
  const needed = await bea.api('GET /api/sync', { query: { users: 'needed' } });

  expect(whole.users).toHaveLength(300);
  const shown = [admin, bea, partner, teammate, owner, author, mentioned].map(({ id }) => id);
  const small = whole.groups.filter(({ type }) => type === 'managed');
  shown.push(...small.flatMap(({ memberIds }) => (memberIds.length <= 100 ? memberIds : [])));
  expect(needed).toEqual({ ...whole, users: whole.users.filter(({ id }) => shown.includes(id)) });
  expect(needed.users.length).toBeLessThan(120);
});

test('people are read by id over HTTP and the socket, deleted ones too', async () => {
  const { admin, bea, chidi, dana } = await newClub();
  await admin.api('DELETE /api/users/:id', { params: { id: dana.id } });
  const ids = [dana.id, 999_999, chidi.id];

  const found = await bea.api('GET /api/directory', { query: { ids: ids.join() } });

  expect(found.users).toMatchObject([{ name: 'Chidi Costa' }, { id: dana.id, status: 'deleted' }]);
  const { socket } = await bea.listen();
  expect(await socket.emitWithAck('users:get', { ids })).toEqual(found);
  for (const bad of ['', '1,,2', 'one', Array(201).fill(1).join()]) {
    await expect(bea.api('GET /api/directory', { query: { ids: bad } })).rejects.toMatchObject({
      status: 400,
      message: expect.stringContaining('ids'),
    });
  }
});

test('the server finds and orders names as the app does', async () => {
  const { admin, bea } = await newClub();
  const names = [
    ...['Zoë Müller-Lüdenscheidt', 'Søren Ærø', 'Łukasz Đorđević', 'İpek Işık', 'Jo Strauß'],
    ...['Οδυσσέας Νίκος', 'Ёлка Йорк', 'مُحَمَّد علي', '山田 太郎', '김 민준', "50% O'Neil_", 'Œ \\x'],
  ];
  for (const [at, name] of names.entries()) {
    const [firstName, lastName] = name.split(' ');
    await admin.api('POST /api/users', {
      body: { email: `${at}@example.org`, firstName, lastName },
    });
  }
  const { users } = await bea.api('GET /api/sync');
  const inOrder = users.toSorted((a, b) => (fold(a.name) < fold(b.name) ? -1 : 1));
  const matching = [
    ...['', 'ZOE', 'lud zo', 'müller-l', 'soren aer', 'luk dord', 'ipek isik', 'STRAUSS', 'ΝΙΚΟΣ'],
    ...['елка', 'محمد', '田', '민', '50%', "o'neil_", 'oe \\', 'b'],
  ];

  for (const q of [...matching, 'uller', '%', '_', 'zoe brook']) {
    const expected = inOrder.filter(({ name }) => matchesName(name, q));
    expect(expected.length > 0, q).toBe(matching.includes(q));
    expect(await search(bea, { q }), q).toEqual({ users: expected, total: expected.length });
  }
});

test('a search is narrowed by conversation and by standing, and counts what it leaves out', async () => {
  const { admin, bea, chidi, dana } = await newClub();
  const groupId = await bea.start('private', chidi);
  await admin.api('POST /api/users/:id/suspend', { params: { id: dana.id } });
  const { bot } = await admin.api('POST /api/bots', { body: { name: 'Scores' } });
  const found = async (query) => idsOf(await search(bea, query));

  expect(await found({ groupId, excludeSelf: 'true' })).toEqual([chidi.id]);
  expect(await found({ outsideGroupId: groupId })).toEqual([admin.id, bot.id]);
  expect(
    await found({ outsideGroupId: groupId, includeSuspended: 'true', excludeBots: 'true' }),
  ).toEqual([admin.id, dana.id]);
  expect(await search(bea, { limit: 1 })).toMatchObject({ users: [{ id: admin.id }], total: 4 });
  expect(await search(bea, { limit: 0 })).toEqual({ users: [], total: 4 });
  for (const query of [{ groupId }, { outsideGroupId: groupId }]) {
    await expect(search(admin, query)).rejects.toMatchObject({ status: 404 });
  }
});
