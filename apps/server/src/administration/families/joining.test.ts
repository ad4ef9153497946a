import { expect, test } from 'vitest';
import { bornFor, childOf, redeem, setGuardians } from '../../testing/families.ts';
import {
  conversationNames,
  newClub,
  PASSWORD,
  Person,
  refused,
  teamNamed,
} from '../../testing/index.ts';

const mara = { email: 'mara@example.org', firstName: 'Mara', password: PASSWORD };
const odo = { firstName: 'Odo', lastName: 'Marsh', birthDate: bornFor(9) };
const ida = { firstName: 'Ida', lastName: 'Marsh' };
const jon = { email: 'jon@example.org', firstName: 'Jon' };

async function linkTo(club, name, needsApproval = false) {
  const request = { params: await teamNamed(club, name), body: { needsApproval } };
  const { joinLink } = await club.admin.api('POST /api/user-groups/:id/join-links', request);
  return new URL(joinLink.url).hash.slice(1);
}

async function childIdsOf(person) {
  return (await person.api('GET /api/children')).children.map(({ id }) => id);
}

function invite(guardian, { id }, body) {
  return guardian.api('POST /api/children/:id/guardians', { params: { id }, body });
}

test('rule 6: a parent adds children by a join link, and invites a second guardian', async () => {
  const club = await newClub();
  const body = { ...mara, token: await linkTo(club, 'Players'), family: { children: [odo, ida] } };
  const { signedIn } = await club.anonymous('POST /api/join/new', { body });
  const parent = new Person(club.url, { ...signedIn.user, token: signedIn.token });

  const childIds = await childIdsOf(parent);
  expect(childIds).toHaveLength(2);
  expect((await teamNamed(club, 'Players')).memberIds).toEqual(childIds);
  expect(await conversationNames(parent)).toContain('Players');

  const second = await redeem(club, (await invite(parent, { id: childIds[0] }, jon)).link);
  expect(await childIdsOf(second)).toEqual([childIds[0]]);
  expect(await conversationNames(second)).toContain('Players');
});

test('rule 6: another link, or the same again, makes no child twice', async () => {
  const club = await newClub();
  const { bea, chidi } = club;
  const [players, parents] = [await linkTo(club, 'Players'), await linkTo(club, 'Parents')];
  await bea.api('POST /api/join', { body: { token: players, family: { children: [odo] } } });
  await bea.api('POST /api/join', { body: { token: players, family: { children: [odo] } } });
  const childIds = await childIdsOf(bea);
  expect(childIds).toHaveLength(1);

  await refused(
    chidi.api('POST /api/join', { body: { token: parents, family: { childIds } } }),
    'NOT_FOUND',
  );
  await bea.api('POST /api/join', {
    body: { token: parents, family: { childIds, joinsToo: true } },
  });
  expect((await teamNamed(club, 'Parents')).memberIds).toEqual([bea.id, ...childIds]);
});

test('rule 6: where the link needs approval, no child exists until it is given', async () => {
  const club = await newClub();
  const { admin, anonymous } = club;
  const body = { ...mara, token: await linkTo(club, 'Players', true) };
  const adult = { firstName: 'Jon', birthDate: bornFor(40) };
  await refused(
    anonymous('POST /api/join/new', { body: { ...body, family: { children: [adult] } } }),
    'INVALID_INPUT',
    /Jon/,
  );
  await anonymous('POST /api/join/new', { body: { ...body, family: { children: [odo, ida] } } });
  expect(await childIdsOf(admin)).toEqual([]);

  const [request] = (await admin.api('GET /api/join-requests')).joinRequests;
  expect(request.family).toEqual({ childNames: ['Odo Marsh', 'Ida Marsh'], joinsToo: false });
  await admin.api('POST /api/join-requests/:id/approve', { params: request });
  const childIds = await childIdsOf(await club.signIn(mara.email));
  expect(childIds).toHaveLength(2);
  expect((await teamNamed(club, 'Players')).memberIds).toEqual(childIds);
});

test('a guardian’s invitation opens no account that someone else made, and ends with their link', async () => {
  const club = await newClub();
  const { admin, bea, chidi } = club;
  const child = await childOf(club, 'Odo', [bea]);
  await admin.api('POST /api/invitations', { body: mara });
  expect((await invite(bea, child, mara)).link).toBeNull();
  expect((await invite(bea, child, { ...jon, email: chidi.email })).link).toBeNull();

  const { link, guardianId } = await invite(bea, child, jon);
  const own = await bea.api('POST /api/children/:id/sign-in', {
    params: child,
    body: { email: 'odo@example.org' },
  });
  await setGuardians(admin, child, chidi, { id: guardianId });
  await refused(redeem(club, link), 'LINK_EXPIRED');
  await refused(redeem(club, own.link), 'LINK_EXPIRED');
});
