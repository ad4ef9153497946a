import { expect, test } from 'vitest';
import { giveRole, newClub, PASSWORD, refused, roster } from '../../testing/index.ts';

const EVE = { email: 'eve@example.org', firstName: 'Eve' };
const FINN = { email: 'finn@example.org', firstName: 'Finn', lastName: 'Fox' };

const invite = async (person, people, userGroupIds) =>
  (await person.api('POST /api/invitations/batch', { body: { people, userGroupIds } })).invitations;
const redeem = ({ anonymous }, { link }) =>
  anonymous('POST /api/auth/link/redeem', {
    body: { token: new URL(link.url).hash.slice(1), password: PASSWORD },
  });

test('many are invited into a team with one line, and an account in use gets no link', async () => {
  const club = await newClub();
  const { admin, bea } = club;
  const players = await roster(club, 'Players', admin);
  const people = [EVE, FINN, { ...EVE, email: 'EVE@example.org' }, { ...EVE, email: bea.email }];
  const invitations = await invite(admin, people, [players.id]);

  expect(invitations).toMatchObject([
    { user: { name: 'Eve', userGroupIds: [players.id] }, link: { mailed: false } },
    { user: { name: 'Finn Fox' }, link: { mailed: false } },
    { user: { name: 'Bea Brook', userGroupIds: [players.id] }, link: null },
  ]);
  const lines = (await admin.history(players.groupId)).map(({ content }) => content);
  expect(lines.slice(1)).toEqual([`<@${admin.id}> added 3 people`]);
  expect((await redeem(club, invitations[1])).user.email).toBe(FINN.email);
});

test('inviting again replaces the links of those who have not come yet', async () => {
  const club = await newClub();
  const [ofEve, ofFinn] = await invite(club.admin, [EVE, FINN]);
  await redeem(club, ofFinn);
  const again = await invite(club.admin, [EVE, FINN]);
  expect(again[1].link).toBeNull();
  await refused(redeem(club, ofEve), 'LINK_EXPIRED');
  await redeem(club, again[0]);
});

test('a manager gets no link to an invited admin, and then nobody is added', async () => {
  const club = await newClub();
  await giveRole(club, club.bea, 'manager');
  await club.admin.api('POST /api/invitations', { body: { ...EVE, role: 'admin' } });
  await refused(invite(club.bea, [FINN, EVE]), 'FORBIDDEN', /Eve has more rights/);
  expect((await club.admin.api('GET /api/users', { query: { q: 'finn' } })).total).toBe(0);
});
