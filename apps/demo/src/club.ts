import { type Api, createApi } from '@rookery/client';
import type { Role, Team } from '@rookery/protocol';
import { crest } from './pictures.ts';

export const CLUB_NAME = 'Riverside Rovers';

export const signIns = {
  admin: 'maya@example.org',
  member: 'sam@example.org',
  password: 'up-the-rovers',
};

export interface Person {
  id: number;
  token: string;
  api: Api;
}

export type Club = Awaited<ReturnType<typeof foundClub>>;

function personOf(url: string, { token, user }: { token: string; user: { id: number } }): Person {
  return { id: user.id, token, api: createApi({ url, token }) };
}

async function signInAdmin(url: string): Promise<Person> {
  const body = { email: signIns.admin, password: signIns.password };
  const admin = personOf(url, await createApi({ url })('POST /api/auth/login', { body }));
  const timeZone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  await admin.api('PATCH /api/settings', { body: { timeZone, severalSessions: true } });
  await admin.api('PUT /api/branding/logo', { file: await crest() });
  await admin.api('PATCH /api/profile', {
    body: { firstName: 'Maya', lastName: 'Okafor', aboutMe: 'Club secretary, and left back.' },
  });
  return admin;
}

async function invite(url: string, admin: Person, name: string, role?: Role): Promise<Person> {
  const [firstName = name, lastName] = name.split(' ');
  const email = `${firstName.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()}@example.org`;
  const { link } = await admin.api('POST /api/invitations', {
    body: { email, firstName, lastName, role },
  });
  const body = { token: new URL(link.url).hash.slice(1), password: signIns.password };
  return personOf(url, await createApi({ url })('POST /api/auth/link/redeem', { body }));
}

function named<T extends { name: string }>(things: T[], name: string): T {
  const thing = things.find((each) => each.name === name);
  if (!thing) throw new Error(`The demo expects a new workspace to have "${name}"`);
  return thing;
}

/** The people, and the user groups and event types that every new workspace has. */
export async function foundClub(url: string) {
  const maya = await signInAdmin(url);
  const join = (name: string, role?: Role): Promise<Person> => invite(url, maya, name, role);
  const people = {
    maya,
    tom: await join('Tom Lindqvist', 'manager'),
    priya: await join('Priya Nair', 'manager'),
    sam: await join('Sam Whitlock'),
    yuki: await join('Yuki Tanaka'),
    diego: await join('Diego Ramos'),
    amara: await join('Amara Diallo'),
    noor: await join('Noor Haddad'),
    finn: await join('Finn Gallagher'),
    zoe: await join('Zoë Martin'),
    ravi: await join('Ravi Kapoor'),
    helen: await join('Helen Whitlock'),
    omar: await join('Omar Haddad'),
    grace: await join('Grace Mensah'),
  };
  const { userGroups } = await maya.api('GET /api/user-groups');
  const { types } = await maya.api('GET /api/schedule/types');
  const { groups } = await maya.api('GET /api/sync');
  return {
    people,
    generalId: named(groups, 'General Chat').id,
    coaches: named<Team>(userGroups, 'Coaches'),
    players: named<Team>(userGroups, 'Players'),
    parents: named<Team>(userGroups, 'Parents'),
    gameId: named(types, 'Game').id,
    practiceId: named(types, 'Practice').id,
  };
}

export async function fillRosters({ people, coaches, players, parents }: Club): Promise<void> {
  const { maya, tom, priya, sam, yuki, diego, amara, noor, finn, zoe, ravi } = people;
  const rosters: [Team, Person[]][] = [
    [coaches, [maya, tom, priya]],
    [parents, [maya, people.helen, people.omar, people.grace]],
    [players, [maya, tom, sam, yuki, diego, amara, noor, finn, zoe, ravi]],
  ];
  for (const [{ id }, members] of rosters) {
    const userIds = members.map((member) => member.id);
    await maya.api('PUT /api/user-groups/:id/members', { params: { id }, body: { userIds } });
  }
  await maya.api('POST /api/user-groups/:id/join-links', { params: { id: players.id }, body: {} });
}
