import { expect, test } from 'vitest';
import {
  conversationNames,
  letManage,
  newClub,
  PASSWORD,
  refused,
  roster,
} from '../../testing/index.ts';

const EVE = { email: 'eve@example.org', firstName: 'Eve', password: PASSWORD };

async function linkTo({ admin }, { id }, body = {}) {
  const { joinLink } = await admin.api('POST /api/user-groups/:id/join-links', {
    params: { id },
    body,
  });
  return { ...joinLink, token: new URL(joinLink.url).hash.slice(1) };
}
const signUp = ({ anonymous }, { token }, more) =>
  anonymous('POST /api/join/new', { body: { ...EVE, token, ...more } });
const join = (person, { token }) => person.api('POST /api/join', { body: { token } });
const requests = async ({ admin }) => (await admin.api('GET /api/join-requests')).joinRequests;

test('a join link lets in strangers and members, as plain members', async () => {
  const club = await newClub();
  const players = await roster(club, 'Players', club.chidi);
  const link = await linkTo(club, players);
  const { signedIn } = await signUp(club, link, { role: 'admin' });
  expect(signedIn.user).toMatchObject({ role: 'member', manages: false });
  for (const _ of [1, 2]) expect(await join(club.bea, link)).toEqual({ groupId: players.groupId });
  await refused(signUp(club, link, { email: club.admin.email }), 'CONFLICT', /Sign in/);

  const lines = (await club.chidi.history(players.groupId)).map(({ content }) => content);
  expect(lines.slice(1)).toEqual([`<@${signedIn.user.id}> joined`, `<@${club.bea.id}> joined`]);
  const { joinLinks } = await club.admin.api('GET /api/user-groups/:id/join-links', {
    params: players,
  });
  expect(joinLinks).toMatchObject([{ url: link.url, uses: 2 }]);
});

test('with approval, nobody gets in until a manager says so', async () => {
  const club = await newClub();
  const { admin, bea } = club;
  const link = await linkTo(club, await roster(club, 'Players'), { needsApproval: true });
  expect(await signUp(club, link)).toEqual({ signedIn: null });
  expect(await join(bea, link)).toEqual({ groupId: null });
  await refused(signUp(club, link, { password: 'somebody else' }), 'CONFLICT', /waiting/);
  await refused(club.signIn(EVE.email), 'FORBIDDEN', /waiting for approval/);
  await refused(club.signIn(EVE.email, 'a wrong guess'), 'WRONG_CREDENTIALS');

  const [ofEve, ofBea] = await requests(club);
  await admin.api('POST /api/join-requests/:id/approve', { params: ofEve });
  await admin.api('DELETE /api/join-requests/:id', { params: ofBea });
  expect(await conversationNames(await club.signIn(EVE.email))).toEqual([
    'General Chat',
    'Players',
  ]);
  expect(await conversationNames(bea)).toEqual(['General Chat']);
  expect(await requests(club)).toEqual([]);
});

test('a join link that is revoked or overdue lets nobody in', async () => {
  const club = await newClub();
  const players = await roster(club, 'Players');
  const [revoked, overdue] = [
    await linkTo(club, players, { days: null }),
    await linkTo(club, players),
  ];
  await club.admin.api('DELETE /api/join-links/:id', { params: revoked });
  await club.node.platform.changes.write(club.tenant.id, ({ db }) =>
    db
      .updateTable('joinLinks')
      .set({ expiresAt: new Date(0) })
      .execute(),
  );
  for (const link of [revoked, overdue]) {
    await refused(signUp(club, link), 'LINK_EXPIRED');
    await refused(join(club.bea, link), 'LINK_EXPIRED');
  }
});

test('no join link or request leads into a team that manages, even an older one', async () => {
  const club = await newClub();
  const coaches = await roster(club, 'Coaches');
  const link = await linkTo(club, coaches);
  await join(club.chidi, await linkTo(club, coaches, { needsApproval: true }));
  await letManage(club, coaches);
  await refused(join(club.bea, link), 'LINK_EXPIRED');
  await refused(signUp(club, link), 'LINK_EXPIRED');
  await refused(linkTo(club, coaches), 'FORBIDDEN');
  const [params] = await requests(club);
  await refused(club.admin.api('POST /api/join-requests/:id/approve', { params }), 'FORBIDDEN');
});

test("a deleted person's request and contact message leave no notice behind", async () => {
  const club = await newClub();
  const { admin, bea } = club;
  const { joinLink } = await admin.api('POST /api/user-groups/:id/join-links', {
    params: await roster(club, 'Players'),
    body: { needsApproval: true },
  });
  await bea.api('POST /api/join', { body: { token: new URL(joinLink.url).hash.slice(1) } });
  const body = { name: 'Bea', email: bea.email, text: 'Let me in' };
  await club.anonymous('POST /api/contact-messages', { body });
  expect((await admin.api('GET /api/inbox/notices')).notices).toHaveLength(2);
  await admin.api('DELETE /api/users/:id', { params: bea });
  expect((await admin.api('GET /api/inbox/notices')).notices).toEqual([]);
});

test('two people cannot wait under one address, though one can for two teams', async () => {
  const club = await newClub();
  const [players, parents] = await Promise.all(
    ['Players', 'Parents'].map(async (name) =>
      linkTo(club, await roster(club, name), { needsApproval: true }),
    ),
  );
  await signUp(club, players);
  await refused(signUp(club, parents, { firstName: 'Finn' }), 'CONFLICT', /another name/);
  await signUp(club, parents);
  expect(await requests(club)).toHaveLength(2);
});

test('many requests make one notice, and approving them together makes one line', async () => {
  const club = await newClub();
  const { admin, bea, chidi, dana } = club;
  const players = await roster(club, 'Players', admin);
  const link = await linkTo(club, players, { needsApproval: true });
  const inbox = () => admin.api('GET /api/inbox/notices');
  await signUp(club, link);
  for (const person of [bea, chidi]) await join(person, link);
  const { notices } = await inbox();
  expect(notices).toMatchObject([{ title: 'Requests to join Players' }]);
  await admin.api('POST /api/inbox/notices/read', { body: { upTo: notices[0].id } });
  await join(dana, link);
  expect(await inbox()).toMatchObject({ notices: [{ isRead: false }], unreadCount: 1 });

  const ids = (await requests(club)).map(({ id }) => id);
  await admin.api('DELETE /api/join-requests/:id', { params: { id: ids.at(-1) } });
  expect((await inbox()).notices).toHaveLength(1);
  const reply = await admin.api('POST /api/join-requests/approve', { body: { ids } });
  expect(reply).toEqual({ approved: 3 });
  const lines = (await admin.history(players.groupId)).map(({ content }) => content);
  expect(lines.slice(1)).toEqual([`<@${admin.id}> added 3 people`]);
  expect((await inbox()).notices).toEqual([]);
  expect(await conversationNames(await club.signIn(EVE.email))).toContain('Players');
});
