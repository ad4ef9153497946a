import { expect, test } from 'vitest';
import { giveRole, letManage, newClub, ownNode, refused, roster } from '../../testing/index.ts';

const add = (person, body) =>
  person.api('POST /api/users', { body: { email: 'zoe@example.org', firstName: 'Zoë', ...body } });
const found = async (person, query) =>
  (await person.api('GET /api/users', { query })).users.map(({ name }) => name);

test('a manager searches without case or accents, filters and pages', async () => {
  const club = await newClub();
  const { admin, bea, chidi } = club;
  await add(admin, { lastName: 'Çelik' });
  await admin.api('POST /api/users/:id/suspend', { params: chidi });
  const players = await roster(club, 'Players', bea);

  expect(await found(admin, { q: 'CELIK zoe' })).toEqual(['Zoë Çelik']);
  expect(await found(admin, { q: '%' })).toEqual([]);
  expect(await found(admin, { role: 'admin' })).toEqual(['Alex Adler']);
  expect(await found(admin, { stage: 'new' })).toEqual(['Zoë Çelik']);
  expect(await found(admin, { stage: 'suspended' })).toEqual(['Chidi Costa']);
  expect(await found(admin, { userGroupId: players.id })).toEqual(['Bea Brook']);
  expect(await admin.api('GET /api/users', { query: { offset: 2, limit: 1 } })).toMatchObject({
    users: [{ name: 'Zoë Çelik' }],
    total: 5,
  });
});

test('nobody acts on an account with more rights than their own', async () => {
  const club = await newClub();
  const { admin, bea, chidi } = club;
  await giveRole(club, bea, 'manager');
  await letManage(club, await roster(club, 'Coaches', chidi));
  for (const [actor, params] of [
    [bea, admin],
    [chidi, bea],
  ]) {
    const body = { email: 'mine@example.org' };
    await refused(actor.api('PATCH /api/users/:id', { params, body }), 'FORBIDDEN', /more rights/);
    for (const action of ['reset-password', 'link', 'suspend', 'restore']) {
      await refused(
        actor.api(`POST /api/users/:id/${action}`, { params }),
        'FORBIDDEN',
        /more rights/,
      );
    }
    await refused(
      actor.api('PATCH /api/users/:id', { params: actor, body: { role: 'admin' } }),
      'FORBIDDEN',
    );
  }
});

test("a manager's temporary password stops working once its account outranks them", async () => {
  const club = await newClub();
  await giveRole(club, club.bea, 'manager');
  const { user, temporaryPassword } = await add(club.bea);
  await giveRole(club, user, 'admin');
  await refused(club.signIn(user.email, temporaryPassword), 'FORBIDDEN', /Ask an admin/);
  const reset = await club.admin.api('POST /api/users/:id/reset-password', {
    params: { id: user.id },
  });
  expect((await club.signIn(user.email, reset.temporaryPassword)).id).toBe(user.id);
});

test('the last admin stays, even when two step down at once', async () => {
  const club = await newClub();
  const { admin, bea } = club;
  await refused(giveRole(club, admin, 'member'), 'FORBIDDEN', /last admin/);
  await refused(admin.api('DELETE /api/users/:id', { params: admin }), 'FORBIDDEN', /last admin/);
  await refused(admin.api('POST /api/users/:id/suspend', { params: admin }), 'FORBIDDEN');
  await add(admin, { role: 'admin' });
  await refused(giveRole(club, admin, 'member'), 'FORBIDDEN', /let them sign in/);
  await giveRole(club, bea, 'admin');
  const outcomes = await Promise.allSettled(
    [admin, bea].map((self) =>
      self.api('PATCH /api/users/:id', { params: self, body: { role: 'member' } }),
    ),
  );
  expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
});

test('a reset ends the sessions and the old password, and forces a change', async () => {
  const { admin, bea, signIn } = await newClub();
  const { temporaryPassword } = await admin.api('POST /api/users/:id/reset-password', {
    params: bea,
  });
  await refused(bea.api('GET /api/sync'), 'UNAUTHENTICATED');
  await refused(signIn(bea.email), 'WRONG_CREDENTIALS');
  await refused(
    (await signIn(bea.email, temporaryPassword)).api('GET /api/sync'),
    'PASSWORD_CHANGE_REQUIRED',
  );
});

test('suspending someone closes their socket on another node, and can be undone', async () => {
  const { node, admin, bea, channelId, signIn } = await newClub();
  await bea.send(channelId, 'Still here');
  const elsewhere = await bea.at(await ownNode(node.env)).listen();
  await admin.api('POST /api/users/:id/suspend', { params: bea });
  await admin.send(channelId, 'Not for Bea');
  await elsewhere.closed();
  expect(elsewhere.dataOf('message:new')).not.toContainEqual(
    expect.objectContaining({ userId: admin.id }),
  );
  await refused(signIn(bea.email), 'ACCOUNT_SUSPENDED');

  await admin.api('POST /api/users/:id/restore', { params: bea });
  const [kept] = await (await signIn(bea.email)).history(channelId);
  expect(kept.content).toBe('Still here');
});

test('an address that is taken, or that deletion needs, is refused', async () => {
  const { admin, bea, chidi } = await newClub();
  const change = (email) => admin.api('PATCH /api/users/:id', { params: bea, body: { email } });
  await refused(change(chidi.email.toUpperCase()), 'CONFLICT');
  await refused(change(`deleted_${chidi.id}@deleted`), 'INVALID_INPUT');
});

test('an export keeps formulas as text, and reads back as the same people', async () => {
  const club = await newClub();
  const userGroupIds = [(await roster(club, 'Players')).id, (await roster(club, 'Parents')).id];
  const details = {
    firstName: '=1+1',
    lastName: 'Müller',
    phone: '+44 20 7946 0000',
    birthDate: '1990-11-23',
  };
  await add(club.admin, { ...details, userGroupIds });
  const csv = await (await club.admin.fetch('/api/users/export?q=zoe')).text();
  expect(csv).toContain(`zoe@example.org,'=1+1,Müller,member,"Players; Parents",'+44`);

  const { admin } = await newClub();
  await admin.api('POST /api/users/import', { file: new File([csv], 'people.csv') });
  const [copy] = (await admin.api('GET /api/users', { query: { q: 'zoe' } })).users;
  expect(copy).toMatchObject({ ...details, userGroupIds });
});
