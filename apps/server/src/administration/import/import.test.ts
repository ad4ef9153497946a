import { expect, test } from 'vitest';
import {
  checkedApi,
  giveRole,
  letManage,
  newClub,
  openMailbox,
  ownNode,
  PASSWORD,
  refused,
  roster,
  teamNamed,
} from '../../testing/index.ts';

const HEADER = 'email,firstname,lastname,dob,password,role,usergroup';
const sheet = (...rows) => new File([[HEADER, ...rows].join('\n')], 'people.csv');
const bring = (person, file, query = {}) => person.api('POST /api/users/import', { file, query });
const headcount = async ({ admin }) => (await admin.api('GET /api/users')).total;
const cursorOf = async ({ admin }) => (await admin.api('GET /api/sync')).cursor;
const many = (count, password) =>
  Array.from({ length: count }, (_, n) => `p${n}@example.org,Pat,No ${n},,${password(n)},,Players`);

test('a preview changes nothing, an import adds the good rows, and a repeat adds nothing', async () => {
  const club = await newClub();
  const { admin, bea } = club;
  const { groupId } = await roster(club, 'Players', bea);
  const file = sheet(
    'Ana@Example.org,Ana,Ruiz,1984-03-19,first password,manager,players',
    'tom@example.org,Tom,Okafor,,,,"Players, Under 12"',
    `${bea.email},Someone,Else,,their password,admin,Coaches`,
    'nobody,No,Body,,,,',
    'kim@example.org,Kim,Lee,,short,,',
  );
  const before = await cursorOf(club);
  const preview = await bring(admin, file, { dryRun: true });
  expect(await cursorOf(club)).toBe(before);
  expect(preview).toMatchObject({
    rows: [
      {
        line: 2,
        email: 'ana@example.org',
        firstName: 'Ana',
        lastName: 'Ruiz',
        role: 'manager',
        error: null,
      },
      { role: 'member', userGroups: ['Players', 'Under 12'], exists: false, error: null },
      { exists: true, error: null },
      { error: '"nobody" is not an email address.' },
      { error: 'The password must be at least 8 characters.' },
    ],
    warnings: ['These teams are new: Under 12.'],
    withoutPassword: 1,
  });

  expect(await bring(admin, file)).toEqual(preview);
  expect(await headcount(club)).toBe(6);
  expect((await bea.history(groupId)).at(-1).content).toBe(`<@${admin.id}> added 2 people`);
  expect((await bea.api('GET /api/auth/me')).user).toMatchObject({
    name: 'Bea Brook',
    role: 'member',
  });
  const ana = await club.signIn('ana@example.org', 'first password');
  await refused(ana.api('GET /api/sync'), 'PASSWORD_CHANGE_REQUIRED');

  const after = await cursorOf(club);
  await bring(admin, file);
  expect(await cursorOf(club)).toBe(after);
});

test('a bad file changes nothing, however many good rows come before the fault', async () => {
  const club = await newClub();
  const good = many(300, () => '');
  const ambiguous = sheet(...good, 'kim@example.org,Kim,Lee,03/04/1990,,,');
  const before = await cursorOf(club);
  await refused(bring(club.admin, sheet(...good, 'kim@example.org,"Kim,Lee')), 'UNREADABLE_FILE');
  await refused(bring(club.admin, ambiguous), 'AMBIGUOUS_DATES', /03\/04\/1990/);
  await refused(bring(club.admin, sheet(...many(20_001, () => ''))), 'TOO_LARGE', /20,000/);
  await refused(
    bring(club.admin, new File([new Uint8Array(99)], 'people.xlsx')),
    'UNREADABLE_FILE',
  );
  await refused(bring(club.admin, sheet(...good), { invite: true }), 'INVALID_INPUT', /mail/);
  expect([await cursorOf(club), await headcount(club)]).toEqual([before, 4]);

  await bring(club.admin, ambiguous, { dateOrder: 'dmy' });
  const { users } = await club.admin.api('GET /api/users', { query: { q: 'kim' } });
  expect(users).toMatchObject([{ birthDate: '1990-04-03' }]);
});

test('a cell that is far too long is refused by its limit, and only its start is sent back', async () => {
  const { admin } = await newClub({ mirrors: false });
  const { rows } = await bring(admin, sheet(`ana@example.org,${'A'.repeat(60_000)},Ruiz,,,,`));
  expect(rows).toMatchObject([
    { firstName: 'A'.repeat(600), error: 'The first name must be at most 80 characters.' },
  ]);
});

test("a manager's import gives nobody rights", async () => {
  const club = await newClub();
  await giveRole(club, club.bea, 'manager');
  await letManage(club, await roster(club, 'Coaches'));
  const file = sheet('ana@example.org,Ana,Ruiz,,,admin,', 'tom@example.org,Tom,Okafor,,,,coaches');
  expect((await bring(club.bea, file)).rows.map(({ error }) => error)).toEqual([
    'Only admins set roles.',
    'The members of Coaches manage, so only admins choose them.',
  ]);
  expect(await headcount(club)).toBe(4);
});

test('the shared password opens only accounts that do not manage, and the others are invited', async () => {
  const mailbox = await openMailbox();
  const club = await newClub({
    node: await ownNode({ ...mailbox.env, USER_PASS: 'known to all' }),
  });
  const file = sheet('ana@example.org,Ana,Ruiz,,,admin,', 'tom@example.org,Tom,Okafor,,,,');
  const { sharedPassword } = await bring(club.admin, file, { invite: true });
  await refused(club.signIn('ana@example.org', sharedPassword), 'WRONG_CREDENTIALS');
  expect((await mailbox.take('ana@example.org')).text).toContain('/welcome#');

  await giveRole(club, await club.signIn('tom@example.org', sharedPassword), 'manager');
  await refused(club.signIn('tom@example.org', sharedPassword), 'FORBIDDEN');
});

test("in host mode neither USER_PASS nor another tenant's shared password opens an account", async () => {
  const node = await ownNode({ USER_PASS: 'known to all' });
  const [ours, theirs] = [await newClub({ node }), await newClub({ node })];
  const file = sheet('tom@example.org,Tom,Okafor,,,,');
  const { sharedPassword } = await bring(ours.admin, file, { dryRun: true });
  await bring(ours.admin, file);
  for (const known of ['known to all', (await bring(theirs.admin, file)).sharedPassword]) {
    await refused(ours.signIn('tom@example.org', known), 'WRONG_CREDENTIALS');
  }
  await ours.signIn('tom@example.org', sharedPassword);
});

test('in host mode a shared password from the release before lasts as long as an invitation', async () => {
  const club = await newClub();
  const importedDaysAgo = (days) =>
    club.node.platform.changes.write(club.tenant.id, ({ db }) =>
      db
        .updateTable('users')
        .set({
          passwordIssuerId: 0,
          mustChangePassword: true,
          createdAt: new Date(Date.now() - days * 86_400_000),
        })
        .where('id', '=', club.dana.id)
        .execute(),
    );
  await importedDaysAgo(13);
  await club.signIn(club.dana.email);
  await importedDaysAgo(15);
  await refused(club.signIn(club.dana.email), 'FORBIDDEN', /no longer opens/);
});

test('self-hosted, the shared password is USER_PASS itself, and is not shown', async () => {
  const { port } = await ownNode({
    APP_TYPE: 'selfhost',
    ADMIN_PASS: PASSWORD,
    USER_PASS: 'known to all',
  });
  const url = `http://localhost:${port}`;
  const signIn = (email, password) =>
    checkedApi({ url })('POST /api/auth/login', { body: { email, password } });
  const { token } = await signIn('admin@rookery.local', PASSWORD);
  const reply = await bring(
    { api: checkedApi({ url, token }) },
    sheet('tom@example.org,Tom,Okafor,,,,'),
  );
  expect(reply.sharedPassword).toBeUndefined();
  expect((await signIn('tom@example.org', 'known to all')).user.mustChangePassword).toBe(true);
});

test('a file sent twice at once adds each person once, and their passwords get full strength', async () => {
  const club = await newClub();
  const file = sheet(...many(30, (n) => `password ${n}`));
  await Promise.all([bring(club.admin, file), bring(club.admin, file)]);
  expect(await headcount(club)).toBe(34);
  await club.signIn('p29@example.org', 'password 29');

  const weak = () =>
    club.node.platform.database.read(club.tenant.id, ({ db }) =>
      db.selectFrom('users').select('id').where('passwordHash', 'not like', '%m=19456%').execute(),
    );
  await expect.poll(weak, { timeout: 40_000 }).toEqual([]);
  await club.signIn('p7@example.org', 'password 7');
  await refused(club.signIn('p7@example.org', 'password 8'), 'WRONG_CREDENTIALS');
});

test('chat goes on while 5,000 people with passwords of their own are imported', async () => {
  const club = await newClub({ node: await ownNode(), mirrors: false });
  const { admin, bea, chidi, channelId } = club;
  const listener = await chidi.listen();
  let isRunning = true;
  const importing = bring(admin, sheet(...many(5000, (n) => `password ${n}`))).finally(() => {
    isRunning = false;
  });
  // Each newcomer that Chidi hears of prompts one message, unless the last is still on its way.
  for (let heard = 0; isRunning; heard = listener.dataOf('user:updated').length) {
    const hasMoved = () => !isRunning || listener.dataOf('user:updated').length > heard;
    await expect.poll(hasMoved, { timeout: 60_000 }).toBe(true);
    await bea.send(channelId, 'Still chatting');
  }
  await importing;
  await club.caughtUp(listener);

  const order = listener.events.map(
    ({ type }) => ({ 'user:updated': 'p', 'message:new': ' ' })[type] ?? '',
  );
  const runsOfPeople = order
    .join('')
    .split(' ')
    .map(({ length }) => length);
  expect(Math.max(...runsOfPeople)).toBeLessThanOrEqual(1000);
  expect((await teamNamed(club, 'Players')).memberIds).toHaveLength(5000);
  await club.signIn('p4999@example.org', 'password 4999');
}, 180_000);
