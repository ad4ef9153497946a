import { loopbackFetch } from '@rookery/stack';
import { expect, test } from 'vitest';
import {
  checkedApi,
  giveRole,
  letManage,
  newClub,
  ownNode,
  PASSWORD,
  Person,
  refused,
  roster,
  teamNamed,
} from '../../testing/index.ts';

const tokenIn = (url) => ({ token: new URL(url).hash.slice(1) });
const write = ({ node, tenant }, work) => node.platform.changes.write(tenant.id, work);
const addEve = (person) =>
  person.api('POST /api/users', { body: { email: 'eve@example.org', firstName: 'Eve' } });

/** Makes one of each way in that a manager can hand out, and returns what tries each. */
async function handOut(club, issuer) {
  const { link } = await issuer.api('POST /api/users/:id/link', { params: club.chidi });
  const { user, temporaryPassword } = await addEve(issuer);
  const { joinLink } = await issuer.api('POST /api/user-groups/:id/join-links', {
    params: await teamNamed(club, 'Players'),
    body: { needsApproval: false },
  });
  const file = new File(['email,name\ntom@example.org,Tom Okafor'], 'people.csv');
  const { sharedPassword } = await issuer.api('POST /api/users/import', { file });
  return {
    link: () => club.anonymous('POST /api/auth/link', { body: tokenIn(link.url) }),
    joinLink: () => club.anonymous('POST /api/join/link', { body: tokenIn(joinLink.url) }),
    password: () => club.signIn(user.email, temporaryPassword),
    sharedPassword: () => club.signIn('tom@example.org', sharedPassword),
  };
}

async function working(ways) {
  const names = [];
  for (const [name, attempt] of Object.entries(ways)) {
    await attempt().then(
      () => names.push(name),
      ({ code }) => expect(['LINK_EXPIRED', 'WRONG_CREDENTIALS', 'FORBIDDEN']).toContain(code),
    );
  }
  return names;
}

test('what someone handed out ends for good when they lose their rights', async () => {
  const node = await ownNode({ USER_PASS: 'known to all' });
  const asManager = (club) => giveRole(club, club.dana, 'manager');
  const asAdmin = (club) => giveRole(club, club.dana, 'admin');
  const asCoach = async (club) => letManage(club, await roster(club, 'Coaches', club.dana));
  const onDana = (route) => (club) => club.admin.api(route, { params: club.dana });
  const cases = {
    suspended: [
      asManager,
      onDana('POST /api/users/:id/suspend'),
      onDana('POST /api/users/:id/restore'),
    ],
    deleted: [asManager, onDana('DELETE /api/users/:id')],
    'made a member': [asManager, (club) => giveRole(club, club.dana, 'member'), asManager],
    'made a manager': [asAdmin, asManager, asAdmin],
    'taken off the roster': [asCoach, (club) => roster(club, 'Coaches'), asCoach],
    'their user group stops managing': [asCoach, (club) => letManage(club), asCoach],
  };
  for (const [name, [empower, disempower, undo]] of Object.entries(cases)) {
    const club = await newClub({ node, mirrors: false });
    await empower(club);
    const ways = await handOut(club, club.dana);
    const others = await club.admin.api('POST /api/users/:id/link', { params: club.bea });
    expect(await working(ways), name).toEqual(Object.keys(ways));
    const eve = await ways.password();

    await disempower(club);
    expect(await working(ways), name).toEqual([]);
    await refused(eve.api('GET /api/auth/me'), 'UNAUTHENTICATED');
    await undo?.(club);
    expect(await working(ways), name).toEqual([]);
    await club.anonymous('POST /api/auth/link', { body: tokenIn(others.link.url) });
  }
}, 90_000);

test('a promotion ends nothing, and a password that its owner chose outlives the issuer', async () => {
  const club = await newClub({ node: await ownNode({ USER_PASS: 'known to all' }) });
  await giveRole(club, club.dana, 'manager');
  const ways = await handOut(club, club.dana);
  await giveRole(club, club.dana, 'admin');
  expect(await working(ways)).toEqual(Object.keys(ways));

  const { temporaryPassword } = await club.dana.api('POST /api/users/:id/reset-password', {
    params: await ways.password(),
  });
  const eve = await club.signIn('eve@example.org', temporaryPassword);
  const body = { currentPassword: temporaryPassword, newPassword: 'my own password' };
  await eve.api('POST /api/auth/change-password', { body });
  await club.admin.api('DELETE /api/users/:id', { params: club.dana });
  await eve.api('GET /api/sync');
  await club.signIn(eve.email, body.newPassword);
});

test('nothing works or revives after a suspension by the release before, which ends nothing', async () => {
  const club = await newClub({
    node: await ownNode({ USER_PASS: 'known to all' }),
    mirrors: false,
  });
  await giveRole(club, club.dana, 'manager');
  const ways = await handOut(club, club.dana);
  await write(club, async ({ db }) => {
    await db.updateTable('joinLinks').set({ issuerId: null }).execute();
    await db
      .updateTable('users')
      .set({ status: 'suspended' })
      .where('id', '=', club.dana.id)
      .execute();
  });
  expect(await working(ways)).toEqual([]);
  await club.admin.api('POST /api/users/:id/restore', { params: club.dana });
  expect(await working(ways)).toEqual([]);
});

test('a session on a temporary password cannot keep an account that has outgrown the issuer', async () => {
  const club = await newClub();
  await giveRole(club, club.dana, 'manager');
  const { user, temporaryPassword } = await addEve(club.dana);
  const session = await club.signIn(user.email, temporaryPassword);
  await giveRole(club, user, 'admin');
  const body = { currentPassword: temporaryPassword, newPassword: 'now it is mine' };
  await refused(session.api('POST /api/auth/change-password', { body }), 'FORBIDDEN', /no longer/);
});

test("an admin's bot tokens and webhook end with their rights, and other admins' go on", async () => {
  const club = await newClub();
  const { admin, dana, url, channelId } = club;
  await giveRole(club, dana, 'admin');
  const { bot, token: older } = await dana.api('POST /api/bots', { body: { name: 'Scores' } });
  // The release before does not record who made a token.
  await write(club, ({ db }) => db.updateTable('apiTokens').set({ issuerId: null }).execute());
  const request = { params: bot, body: { label: 'Spare' } };
  const { token } = await dana.api('POST /api/bots/:id/tokens', request);
  const kept = await admin.api('POST /api/bots/:id/tokens', request);
  const hook = await dana.api('PUT /api/groups/:id/webhook', {
    params: { id: channelId },
    body: { name: 'Weather' },
  });
  const post = () => loopbackFetch(url + hook.path, { method: 'POST', body: '{"text":"Rain"}' });
  expect((await post()).status).toBe(200);
  const socket = await new Person(url, { id: bot.id, email: '', token }).listen();

  await admin.api('DELETE /api/users/:id', { params: dana });
  await socket.closed();
  for (const ended of [older, token]) {
    await refused(checkedApi({ url, token: ended })('GET /api/auth/me'), 'UNAUTHENTICATED');
  }
  await checkedApi({ url, token: kept.token })('GET /api/auth/me');
  expect((await post()).status).toBe(404);
  const { entries } = await admin.api('GET /api/audit');
  expect(entries.slice(0, 3).map(({ action }) => action)).toEqual([
    'token.ended',
    'token.ended',
    'webhook.ended',
  ]);
});

test('a calendar feed ends with the password, however that is replaced', async () => {
  const club = await newClub({ mirrors: false });
  const { admin, bea, chidi, dana } = club;
  const replacements = new Map([
    [bea, () => admin.api('POST /api/users/:id/reset-password', { params: bea })],
    [
      chidi,
      async () => {
        const { link } = await admin.api('POST /api/users/:id/link', { params: chidi });
        await club.anonymous('POST /api/auth/link/redeem', {
          body: { ...tokenIn(link.url), password: 'my own password' },
        });
      },
    ],
    [
      dana,
      () =>
        dana.api('POST /api/auth/change-password', {
          body: { currentPassword: PASSWORD, newPassword: 'my own password' },
        }),
    ],
  ]);
  for (const [person, replace] of replacements) {
    const { path } = await person.api('POST /api/schedule/feed');
    expect((await loopbackFetch(club.url + path)).status).toBe(200);
    await replace();
    expect((await loopbackFetch(club.url + path)).status).toBe(404);
  }
});
