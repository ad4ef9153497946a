import { expect, test, vi } from 'vitest';
import { findBirthdays } from '../../hosting/find-birthdays.ts';
import { bornFor, childOf, sayFor, setGuardians, signInFor } from '../../testing/families.ts';
import { conversationNames, letManage, newClub, refused, roster } from '../../testing/index.ts';
import { listed, plan, squadOf } from '../../testing/schedule.ts';

async function childrenOf(person) {
  return (await person.api('GET /api/children')).children;
}

async function inboxOf(person) {
  return (await person.api('GET /api/inbox/notices')).notices.map(({ title }) => title).reverse();
}

async function actionsOf({ admin }) {
  return (await admin.api('GET /api/audit')).entries.map(({ action }) => action);
}

function setBirthDate(by, { id }, birthDate) {
  return by.api('PATCH /api/users/:id', { params: { id }, body: { birthDate } });
}

test('rule 1: children have no address or sign-in, and link to guardians many to many', async () => {
  const club = await newClub();
  const { admin, bea, chidi, dana } = club;
  const odo = await childOf(club, 'Odo', [bea, chidi]);
  const ida = await childOf(club, 'Ida', [bea]);

  expect(await childrenOf(bea)).toMatchObject([
    { id: odo.id, firstName: 'Odo', email: null, guardianIds: [bea.id, chidi.id] },
    { id: ida.id, firstName: 'Ida', email: null, guardianIds: [bea.id] },
  ]);
  expect(await childrenOf(chidi)).toMatchObject([{ id: odo.id }]);
  expect(await childrenOf(dana)).toEqual([]);
  expect(await childrenOf(admin)).toHaveLength(2);
  expect((await bea.api('GET /api/sync')).me.childIds).toEqual([odo.id, ida.id]);

  const params = { id: odo.id };
  const body = { email: 'odo@example.org' };
  await refused(admin.api('POST /api/users/:id/link', { params }), 'FORBIDDEN', /guardian/);
  await refused(admin.api('POST /api/users/:id/reset-password', { params }), 'FORBIDDEN');
  await refused(admin.api('PATCH /api/users/:id', { params, body }), 'FORBIDDEN');
});

test('the people manager and its export show children with their guardians', async () => {
  const club = await newClub();
  const { admin, bea, chidi } = club;
  const odo = await childOf(club, 'Odo', [bea, chidi]);
  const find = async (query) => (await admin.api('GET /api/users', { query })).users;

  expect(await find({ family: 'children' })).toMatchObject([
    { id: odo.id, email: '', hasNoSignIn: true, guardianIds: [bea.id, chidi.id] },
  ]);
  expect(await find({ family: 'guardians' })).toMatchObject([{ id: bea.id }, { id: chidi.id }]);
  expect(await find({ q: 'invalid' })).toEqual([]);
  const csv = await (await admin.fetch('/api/users/export?family=children')).text();
  expect(csv).toContain('Guardian 2 name,Guardian 2 email,Guardian 2 phone');
  expect(csv).toContain(`Bea Brook,${bea.email},,Chidi Costa,${chidi.email}`);
  expect(csv).not.toContain('invalid');
});

test('rule 2: a manager, the coach or a guardian approves a link, and it is audited', async () => {
  const club = await newClub({ users: 6 });
  const [admin, bea, chidi, dana, coach, otherCoach] = club.people;
  const teamOf = async (name, { id }) =>
    (await admin.api('POST /api/user-groups', { body: { name, coachIds: [id] } })).userGroup;
  const team = await teamOf('Under 11', coach);
  await teamOf('Under 15', otherCoach);
  const odo = await childOf(club, 'Odo', [bea], [team]);

  await refused(setGuardians(dana, odo, bea, dana), 'FORBIDDEN');
  await refused(setGuardians(otherCoach, odo, bea, dana), 'FORBIDDEN');
  await refused(setGuardians(coach, odo, bea, coach), 'FORBIDDEN', /approve you/);
  await refused(childOf({ admin: dana }, 'Ida', [dana]), 'FORBIDDEN', /join link/);
  await refused(childOf({ admin: otherCoach }, 'Ida', [dana], [team]), 'FORBIDDEN');
  await setGuardians(coach, odo, bea, chidi);
  await setGuardians(chidi, odo, bea, chidi, dana);
  await childOf({ admin: coach }, 'Ida', [dana], [team]);

  expect((await actionsOf(club)).filter((action) => action === 'guardian.linked')).toHaveLength(4);
  expect(await inboxOf(bea)).toEqual([
    'Chidi Costa is now a guardian of Odo Brook',
    'Dana Diaz is now a guardian of Odo Brook',
  ]);
  const { minors } = await coach.api('GET /api/user-groups/:id/guardians', { params: team });
  expect(minors).toContainEqual({ id: odo.id, guardianIds: [bea.id, chidi.id, dana.id] });
});

test('rule 2: a link passes on no role, and runs only from an adult to a minor', async () => {
  const club = await newClub();
  const { admin, bea, chidi } = club;
  const coaches = await roster(club, 'Coaches');
  await letManage(club, coaches);
  const odo = await childOf(club, 'Odo', [bea], [coaches]);
  const ida = await childOf(club, 'Ida', [bea]);

  expect((await bea.api('GET /api/sync')).me.manages).toBe(false);
  await refused(setGuardians(admin, chidi, bea), 'INVALID_INPUT', /under 18/);
  await refused(setGuardians(admin, ida, odo), 'INVALID_INPUT', /cannot be a guardian/);
  await refused(setGuardians(admin, ida, { id: 999_999 }), 'NOT_FOUND');
  await refused(setBirthDate(admin, bea, bornFor(15)), 'INVALID_INPUT', /guardian a minor/);
});

test('a guardian may leave, but not shut another out or leave a child alone', async () => {
  const club = await newClub();
  const { bea, chidi } = club;
  const odo = await childOf(club, 'Odo', [bea, chidi]);
  await refused(setGuardians(bea, odo, bea), 'FORBIDDEN', /Only a manager/);
  await setGuardians(bea, odo, chidi);
  await refused(setGuardians(chidi, odo), 'CONFLICT', /no guardian/);
});

test('rule 7: a child gets a sign-in by a guardian’s consent, and keeps id and history', async () => {
  const club = await newClub();
  const { admin, bea } = club;
  const team = await squadOf(club, admin);
  const odo = await childOf(club, 'Odo', [bea], [team]);
  const event = await plan(admin, { userGroupIds: [team.id], tracksAvailability: true });
  await sayFor(bea, odo, 'going', event);
  await admin.send(team.groupId, 'Bring boots');

  await refused(signInFor(club, admin, odo), 'FORBIDDEN', /Only a guardian/);
  const signedIn = await signInFor(club, bea, odo);

  expect(signedIn.id).toBe(odo.id);
  expect((await listed(signedIn))[0].availability.mine).toMatchObject({
    standing: 'going',
    answeredBy: bea.id,
  });
  expect((await signedIn.history(team.groupId)).at(-1).content).toBe('Bring boots');
  expect(await childrenOf(bea)).toMatchObject([
    { hasSignedIn: true, consent: { guardianId: bea.id } },
  ]);
  expect(await actionsOf(club)).toContain('child.consent');
  await refused(signInFor(club, bea, odo), 'CONFLICT', /has a sign-in already/);
});

test('rule 8: a minor cannot change their birth date or remove a guardian', async () => {
  const club = await newClub();
  const { admin, bea, chidi } = club;
  const odo = await signInFor(club, bea, await childOf(club, 'Odo', [bea, chidi]));
  const edit = (body) => odo.api('PATCH /api/profile', { body });

  await refused(edit({ birthDate: bornFor(30) }), 'FORBIDDEN', /birth date/);
  await refused(edit({ birthDate: null }), 'FORBIDDEN');
  await edit({ aboutMe: 'Goalie', birthDate: bornFor(10) });
  await refused(setGuardians(odo, odo, bea), 'FORBIDDEN');

  await admin.api('PATCH /api/users/:id', { params: { id: odo.id }, body: { role: 'manager' } });
  await refused(setBirthDate(odo, odo, bornFor(30)), 'FORBIDDEN');
  await refused(setGuardians(odo, odo, bea), 'FORBIDDEN');
});

test('a guardian corrects a child’s details, but cannot make an adult of them', async () => {
  const club = await newClub();
  const { id } = await childOf(club, 'Odo', [club.bea]);
  const edit = (body) => club.bea.api('PATCH /api/children/:id', { params: { id }, body });
  expect((await edit({ firstName: 'Otto', birthDate: null })).child).toMatchObject({
    firstName: 'Otto',
    birthDate: null,
  });
  await refused(edit({ birthDate: bornFor(18) }), 'INVALID_INPUT', /under 18/);
});

test('rule 9: at 18 the guardians’ access ends, after notice to both sides', async () => {
  const club = await newClub();
  const { admin, bea, node, tenant } = club;
  const team = await squadOf(club, admin);
  const odo = await signInFor(club, bea, await childOf(club, 'Odo', [bea], [team]));
  const event = await plan(admin, {
    userGroupIds: [team.id],
    isPrivate: true,
    tracksAvailability: true,
  });
  const nightly = () => findBirthdays.run(node.platform, node.platform.database.main);
  const bothHear = (title) =>
    vi.waitFor(async () => {
      for (const person of [bea, odo]) expect((await inboxOf(person)).at(-1)).toMatch(title);
    }, 15_000);

  await setBirthDate(admin, odo, bornFor(18, 10));
  await nightly();
  await bothHear(/^Odo Brook turns 18 on /);
  expect(await listed(bea)).toHaveLength(1);

  // The birthday comes by itself, so no listener hears of it.
  await node.platform.changes.write(tenant.id, ({ db }) =>
    db
      .updateTable('users')
      .set({ birthDate: bornFor(18) })
      .where('id', '=', odo.id)
      .execute(),
  );
  expect([await listed(bea), await childrenOf(bea)]).toEqual([[], []]);
  await refused(sayFor(bea, odo, 'going', event), 'FORBIDDEN');

  await nightly();
  await bothHear(/^Odo Brook is an adult now/);
  expect(await conversationNames(bea)).toHaveLength(1);
  expect(await conversationNames(odo)).toHaveLength(2);
});

test('rule 9: a corrected birth date ends the links at once, and a manager can invite the adult', async () => {
  const club = await newClub();
  const { admin, bea } = club;
  const odo = await childOf(club, 'Odo', [bea], [await squadOf(club, admin)]);
  await setBirthDate(admin, odo, bornFor(19));

  expect(await conversationNames(bea)).toHaveLength(1);
  expect(await inboxOf(bea)).toEqual(['Odo Brook is an adult now']);
  const params = { id: odo.id };
  await refused(admin.api('POST /api/users/:id/link', { params }), 'CONFLICT', /no email address/);
  await admin.api('PATCH /api/users/:id', { params, body: { email: 'odo@example.org' } });
  expect((await admin.api('POST /api/users/:id/link', { params })).link.url).toContain('/welcome#');
});

test('rule 10: a guardian exports a child’s data, and asks for its erasure', async () => {
  const club = await newClub();
  const { admin, bea, channelId } = club;
  const team = await squadOf(club, admin);
  const odo = await signInFor(club, bea, await childOf(club, 'Odo', [bea], [team]));
  await sayFor(
    bea,
    odo,
    'notGoing',
    await plan(admin, { userGroupIds: [team.id], tracksAvailability: true }),
    'Ill',
  );
  await odo.send(channelId, 'Hello');
  await admin.send(channelId, 'Welcome');

  expect(await (await bea.fetch(`/api/children/${odo.id}/export`)).json()).toMatchObject({
    child: { firstName: 'Odo', birthDate: bornFor(10), createdAt: expect.any(String) },
    guardians: [{ name: 'Bea Brook' }],
    answers: [{ event: 'Practice', standing: 'notGoing', note: 'Ill' }],
    messages: [{ content: 'Hello' }],
  });

  const params = { id: odo.id };
  await bea.api('PUT /api/children/:id/erasure-request', { params });
  await bea.api('DELETE /api/children/:id/erasure-request', { params });
  expect(await inboxOf(admin)).toEqual([]);
  await bea.api('PUT /api/children/:id/erasure-request', { params });
  expect(await inboxOf(admin)).toEqual(['Bea Brook asks for the data of Odo Brook to be erased']);
  expect(await childrenOf(admin)).toMatchObject([{ erasureAskerIds: [bea.id] }]);

  await admin.api('DELETE /api/users/:id', { params });
  expect([await childrenOf(bea), await childrenOf(admin)]).toEqual([[], []]);
  expect(await conversationNames(bea)).toHaveLength(1);
});

test('rule 10: erasing a guardian keeps the child, with teams and answers', async () => {
  const club = await newClub();
  const { admin, dana } = club;
  const team = await squadOf(club, admin);
  const odo = await childOf(club, 'Odo', [dana], [team]);
  await sayFor(
    dana,
    odo,
    'going',
    await plan(admin, { userGroupIds: [team.id], tracksAvailability: true }),
  );
  await admin.api('DELETE /api/users/:id', { params: { id: dana.id } });

  expect(await childrenOf(admin)).toMatchObject([
    { firstName: 'Odo', guardianIds: [], userGroupIds: [team.id] },
  ]);
  expect((await listed(admin))[0].availability.counts.going).toBe(1);
});
