import { expect, test } from 'vitest';
import {
  changeTenant,
  conversationNames,
  giveRole,
  letManage,
  newClub,
  refused,
  roster,
} from '../testing/index.ts';

const lines = async (person, groupId) =>
  (await person.history(groupId)).map(({ content }) => content);
const manages = async (person) => (await person.api('GET /api/auth/me')).user.manages;
const edit = (person, { id }, body) =>
  person.api('PATCH /api/user-groups/:id', { params: { id }, body });

test('a new workspace has Coaches, Parents and Players, and a name is used once', async () => {
  const { admin, bea } = await newClub();
  const { userGroups } = await bea.api('GET /api/user-groups');
  expect(userGroups.map(({ name }) => name)).toEqual(['Coaches', 'Parents', 'Players']);
  await refused(admin.api('POST /api/user-groups', { body: { name: 'PLAYERS' } }), 'CONFLICT');
  await refused(edit(admin, userGroups[0], { name: 'parents' }), 'CONFLICT');
});

test('a conversation follows its roster, names one person and counts several', async () => {
  const club = await newClub();
  const { admin, bea, chidi, dana } = club;
  const { groupId } = await roster(club, 'Players', bea);
  await bea.send(groupId, 'Before the others');
  await roster(club, 'Players', bea, chidi, dana);
  expect(await lines(chidi, groupId)).toEqual([`<@${admin.id}> added 2 people`]);

  await roster(club, 'Players', bea, admin);
  expect(await lines(bea, groupId)).toEqual([
    `<@${admin.id}> added <@${bea.id}>`,
    'Before the others',
    `<@${admin.id}> added 2 people`,
    `<@${admin.id}> removed 2 people`,
    `<@${admin.id}> joined`,
  ]);
  await refused(chidi.history(groupId), 'NOT_FOUND');
});

test('a roster with a stranger in it changes nothing', async () => {
  const club = await newClub();
  const players = await roster(club, 'Players', club.bea);
  const change = { name: 'Squad', addIds: [club.chidi.id, 99_999], removeIds: [club.bea.id] };
  await refused(edit(club.admin, players, change), 'NOT_FOUND');
  expect(await conversationNames(club.bea)).toContain('Players');
});

test('a joint conversation keeps someone for as long as any of its teams does', async () => {
  const club = await newClub();
  const { admin, bea, chidi } = club;
  const [coaches, players] = [
    await roster(club, 'Coaches', bea),
    await roster(club, 'Players', bea, chidi),
  ];
  const body = { name: 'Match day', userGroupIds: [coaches.id, players.id] };
  const { multiGroup } = await admin.api('POST /api/multi-groups', { body });
  await edit(admin, players, { name: 'Squad', removeIds: [bea.id] });
  expect(await conversationNames(bea)).toEqual(['Coaches', 'General Chat', 'Match day']);
  expect(await conversationNames(chidi)).toEqual(['General Chat', 'Match day', 'Squad']);

  await admin.api('DELETE /api/user-groups/:id', { params: players });
  expect(await conversationNames(chidi)).toEqual(['General Chat']);
  expect(await lines(bea, multiGroup.id)).toEqual([
    `<@${admin.id}> added 2 people`,
    `<@${admin.id}> removed <@${chidi.id}>`,
  ]);
  await admin.api('DELETE /api/multi-groups/:id', { params: multiGroup });
  expect(await conversationNames(bea)).toEqual(['Coaches', 'General Chat']);
});

test('no other conversation can be changed as a joint conversation', async () => {
  const club = await newClub();
  for (const id of [club.channelId, (await roster(club, 'Players')).groupId]) {
    await refused(club.admin.api('DELETE /api/multi-groups/:id', { params: { id } }), 'NOT_FOUND');
  }
});

test('a barred team cannot start a conversation of two, though the other side can', async () => {
  const club = await newClub();
  const { admin, bea, chidi, dana } = club;
  const [players, coaches] = [
    await roster(club, 'Players', bea),
    await roster(club, 'Coaches', chidi),
  ];
  await edit(admin, players, { barredIds: [coaches.id] });
  const why = /Players cannot start a direct conversation with Coaches/;
  await refused(bea.start('direct', chidi), 'FORBIDDEN', why);
  await refused(bea.start('private', chidi), 'FORBIDDEN', why);

  const id = await bea.start('private', chidi, dana);
  const params = { id, userId: dana.id };
  await refused(bea.api('DELETE /api/groups/:id/members/:userId', { params }), 'FORBIDDEN', why);
  await admin.api('POST /api/users/:id/suspend', { params: dana });
  await refused(bea.start('private', chidi, dana), 'FORBIDDEN', why);
  await bea.send(await chidi.start('direct', bea), 'Yes, coach');
});

test('people manage while their team does and the plan includes it', async () => {
  const club = await newClub();
  const coaches = await roster(club, 'Coaches', club.bea);
  await letManage(club, coaches);
  expect([await manages(club.bea), await manages(club.chidi)]).toEqual([true, false]);
  await roster(club, 'Coaches', club.chidi);
  expect([await manages(club.bea), await manages(club.chidi)]).toEqual([false, true]);
  await changeTenant(club, { plan: 'chat' });
  expect(await manages(club.chidi)).toBe(false);
  await changeTenant(club, { plan: 'team' });
  expect(await manages(club.chidi)).toBe(true);
  await club.admin.api('DELETE /api/user-groups/:id', { params: coaches });
  expect(await manages(club.chidi)).toBe(false);
});

test('only an admin chooses the members of a team that manages', async () => {
  const club = await newClub();
  const { bea, chidi, dana } = club;
  const coaches = await roster(club, 'Coaches', dana);
  await letManage(club, coaches);
  await giveRole(club, bea, 'manager');
  const userGroupIds = [coaches.id];
  const newcomer = { email: 'eve@example.org', firstName: 'Eve', userGroupIds };
  for (const person of [bea, dana]) {
    await refused(edit(person, coaches, { addIds: [chidi.id] }), 'FORBIDDEN', /only admins/);
    await refused(
      person.api('PATCH /api/users/:id', { params: chidi, body: { userGroupIds } }),
      'FORBIDDEN',
    );
    await refused(person.api('POST /api/invitations', { body: newcomer }), 'FORBIDDEN');
    await refused(person.api('DELETE /api/user-groups/:id', { params: coaches }), 'FORBIDDEN');
  }
});

test('moving between two teams keeps the history of a joint conversation that has both', async () => {
  const club = await newClub();
  const { admin, bea } = club;
  const [coaches, players] = [await roster(club, 'Coaches', bea), await roster(club, 'Players')];
  const body = { name: 'Match day', userGroupIds: [coaches.id, players.id] };
  const { multiGroup } = await admin.api('POST /api/multi-groups', { body });
  await bea.send(multiGroup.id, 'Before the move');
  await admin.api('PATCH /api/users/:id', { params: bea, body: { userGroupIds: [players.id] } });
  expect((await lines(bea, multiGroup.id)).at(-1)).toBe('Before the move');
});
