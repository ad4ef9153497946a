import { expect, test } from 'vitest';
import { giveRole, letManage, newClub, refused, roster } from '../testing/index.ts';
import { plan, practice } from '../testing/schedule.ts';

const edit = (person, params, body) => person.api('PATCH /api/user-groups/:id', { params, body });
const linkTo = async (person, params, body = {}) => {
  const { joinLink } = await person.api('POST /api/user-groups/:id/join-links', { params, body });
  return { ...joinLink, token: new URL(joinLink.url).hash.slice(1) };
};

/** Bea coaches Players, which Chidi is in. She is a plain member of Parents. */
async function coachedClub() {
  const club = await newClub();
  const players = await roster(club, 'Players', club.chidi);
  const parents = await roster(club, 'Parents', club.bea, club.chidi);
  await edit(club.admin, players, { coachIds: [club.bea.id] });
  return { ...club, players, parents };
}

test('a coach runs the roster of their own team, and of no other', async () => {
  const { bea, chidi, dana, players, parents } = await coachedClub();
  const { userGroup } = await edit(bea, players, { addIds: [dana.id], removeIds: [chidi.id] });
  expect(userGroup).toMatchObject({ memberIds: [bea.id, dana.id], coachIds: [bea.id] });
  await refused(edit(bea, parents, { addIds: [dana.id] }), 'FORBIDDEN', /coaches/);
  await refused(edit(bea, parents, { coachIds: [bea.id] }), 'FORBIDDEN');
  await refused(edit(bea, players, { barredIds: [] }), 'FORBIDDEN');
  await refused(linkTo(bea, parents), 'FORBIDDEN');
});

test('a coach hears of, sees and decides only the requests to join their own team', async () => {
  const { admin, bea, dana, players, parents } = await coachedClub();
  for (const team of [players, parents]) {
    await dana.api('POST /api/join', { body: await linkTo(admin, team, { needsApproval: true }) });
  }
  const [own, other] = (await admin.api('GET /api/join-requests')).joinRequests;
  expect((await bea.api('GET /api/join-requests')).joinRequests).toEqual([own]);
  expect((await bea.api('GET /api/inbox/notices')).notices).toHaveLength(1);
  await refused(bea.api('POST /api/join-requests/:id/approve', { params: other }), 'FORBIDDEN');
  await refused(bea.api('DELETE /api/join-requests/:id', { params: other }), 'FORBIDDEN');
  await bea.api('POST /api/join-requests/:id/approve', { params: own });
  expect((await admin.api('GET /api/join-requests')).joinRequests).toEqual([other]);
});

test("a coach changes their team's events, but none that invites another team too", async () => {
  const { admin, bea, players, parents } = await coachedClub();
  const change = (params, body) => bea.api('PATCH /api/schedule/events/:id', { params, body });
  const own = await plan(admin, { ...practice, userGroupIds: [players.id] });
  const joint = await plan(admin, { ...practice, userGroupIds: [players.id, parents.id] });
  const everyones = await plan(admin, { ...practice, userGroupIds: [] });
  await change(own, { title: 'Shooting' });
  await refused(change(own, { userGroupIds: [] }), 'FORBIDDEN');
  for (const event of [joint, everyones])
    await refused(change(event, { title: 'No' }), 'FORBIDDEN');
});

test("a coach moderates their team's conversation, where a parent unpins only their own pin", async () => {
  const { bea, chidi, players, parents } = await coachedClub();
  const pin = (person, params) => person.api('PUT /api/messages/:id/pin', { params });
  const unpin = (person, params) => person.api('DELETE /api/messages/:id/pin', { params });
  const message = await chidi.send(players.groupId, 'Lift, anyone?');
  await pin(chidi, message);
  await unpin(chidi, message);
  await pin(bea, message);
  await refused(unpin(chidi, message), 'FORBIDDEN', /coach/);
  await bea.api('DELETE /api/messages/:id', { params: message });
  expect(await bea.send(players.groupId, '@everyone')).toMatchObject({ mentionsEveryone: true });

  const elsewhere = await chidi.send(parents.groupId, 'Cake sale');
  await refused(bea.api('DELETE /api/messages/:id', { params: elsewhere }), 'FORBIDDEN');
});

test('leaving the roster ends the coaching and its links, and coming back restores neither', async () => {
  const { admin, bea, chidi, dana, players } = await coachedClub();
  const link = await linkTo(bea, players);
  await edit(admin, players, { removeIds: [bea.id] });
  const { userGroup } = await edit(admin, players, { addIds: [bea.id] });
  expect(userGroup.coachIds).toEqual([]);
  const params = await chidi.send(players.groupId, 'Hello');
  await refused(bea.api('DELETE /api/messages/:id', { params }), 'FORBIDDEN');
  await edit(admin, players, { coachIds: [bea.id] });
  await refused(dana.api('POST /api/join', { body: link }), 'LINK_EXPIRED');
});

test("a coach's link outlasts a spell as a manager", async () => {
  const club = await coachedClub();
  const link = await linkTo(club.bea, club.players);
  for (const role of ['manager', 'member']) await giveRole(club, club.bea, role);
  const joined = await club.dana.api('POST /api/join', { body: link });
  expect(joined).toEqual({ groupId: club.players.groupId });
});

test('a coach cannot bring anyone into a team that manages', async () => {
  const club = await coachedClub();
  await letManage(club, club.players);
  await refused(edit(club.bea, club.players, { coachIds: [club.dana.id] }), 'FORBIDDEN', /admins/);
});
