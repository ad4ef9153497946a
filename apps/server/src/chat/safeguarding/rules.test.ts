import { loopbackFetch } from '@rookery/stack';
import { describe, expect, test } from 'vitest';
import { setGuardians } from '../../testing/families.ts';
import { giveRole, newClub, refused, roster } from '../../testing/index.ts';
import { setAge, setSafeguarding, withTeenager } from '../../testing/safeguarding.ts';

const stopped = (call, message) => refused(call, 'SAFEGUARDING', message);
const add = (who, id, ...people) =>
  who.api('POST /api/groups/:id/members', {
    params: { id },
    body: { userIds: people.map((person) => person.id) },
  });
const leave = (who, id) =>
  who.api('DELETE /api/groups/:id/members/:userId', { params: { id, userId: who.id } });
const status = (who, id) => who.api('GET /api/groups/:id/safeguarding', { params: { id } });
const suspend = ({ admin }, { id }) => admin.api('POST /api/users/:id/suspend', { params: { id } });

describe('a minor and an adult need a guardian between them', () => {
  test('only once safeguarding is on, and then in conversations that exist too', async () => {
    const club = await withTeenager(await newClub());
    const { coach, teenager, guardian } = club;
    await setSafeguarding(club, false);
    const direct = await coach.start('direct', teenager);
    await coach.send(direct, 'Boots?');

    await setSafeguarding(club, true);

    await stopped(coach.send(direct, 'Boots?'), /Start a private one that includes Dana Diaz/);
    await stopped(teenager.send(direct, 'Yes'));
    await stopped(coach.api('POST /api/groups/:id/guardians', { params: { id: direct } }));
    expect(await status(teenager, direct)).toMatchObject({
      missing: [{ minorId: teenager.id, guardianIds: [guardian.id] }],
    });
  });

  test('whoever starts it, and whoever is added later', async () => {
    const { admin, coach, teenager, guardian } = await withTeenager(await newClub());
    await stopped(coach.start('direct', teenager), /Chidi Costa is under 18/);
    await stopped(teenager.start('direct', coach));
    await stopped(coach.start('private', teenager, admin), /Add Dana Diaz/);

    const id = await coach.start('private', admin);
    await stopped(add(coach, id, teenager));
    await add(coach, id, teenager, guardian);
    await coach.send(id, 'Welcome');
    expect(await status(admin, id)).toEqual({
      refusal: null,
      missing: [],
      accompanied: [{ minorId: teenager.id, guardianIds: [guardian.id] }],
      keepsOriginals: true,
    });
  });

  test('but not with their own guardian, or with other minors, who each need their own', async () => {
    const club = await withTeenager(await newClub({ users: 5 }));
    const { teenager, guardian } = club;
    const friend = club.people[4];
    await setAge(club, friend, 14);

    await guardian.send(await guardian.start('direct', teenager), 'Dinner at six');
    await friend.send(await friend.start('direct', teenager), 'Coming?');
    await stopped(teenager.start('private', friend, guardian), /no guardian here who can sign in/);
  });

  test('the app is told whom to offer, and any member can add them', async () => {
    const { coach, teenager, guardian } = await withTeenager(await newClub());
    const body = { userIds: [teenager.id] };
    expect(await coach.api('POST /api/safeguarding/check', { body })).toEqual({
      missing: [{ minorId: teenager.id, guardianIds: [guardian.id] }],
    });
    const id = await coach.start('private', teenager, guardian);
    await leave(guardian, id);

    await teenager.api('POST /api/groups/:id/guardians', { params: { id } });

    expect((await guardian.history(id)).at(-1).content).toMatch(/needs a guardian here/);
    await coach.send(id, 'Thanks');
  });

  test('a webhook counts as an adult, though it is no member', async () => {
    const club = await withTeenager(await newClub());
    const { coach, teenager, guardian, url } = club;
    await giveRole(club, coach, 'manager');
    const params = { id: await coach.start('private', teenager, guardian) };
    const { path } = await coach.api('PUT /api/groups/:id/webhook', {
      params,
      body: { name: 'X' },
    });
    const headers = { 'content-type': 'application/json' };
    const post = () =>
      loopbackFetch(url + path, { method: 'POST', headers, body: '{"text":"Hello"}' });
    expect((await post()).status).toBe(200);

    await leave(guardian, params.id);
    await leave(coach, params.id);

    expect(await (await post()).json()).toMatchObject({ error: { code: 'SAFEGUARDING' } });
  });
});

describe('a team or a channel with a minor needs two adults who can sign in', () => {
  test('in a team', async () => {
    const club = await withTeenager(await newClub());
    const { admin, coach, teenager } = club;
    await setGuardians(club.admin, teenager);
    const { groupId } = await roster(club, 'Players', coach, teenager);
    await stopped(coach.send(groupId, 'Training'), /needs two adults/);
    expect((await status(coach, groupId)).refusal).toMatch(/add another adult/);

    await roster(club, 'Players', coach, teenager, admin);
    await coach.send(groupId, 'Training');

    await roster(club, 'Players', coach, teenager);
    await stopped(teenager.send(groupId, 'When?'));
    await roster(club, 'Players', coach);
    await coach.send(groupId, 'Only me');
  });

  test('in a channel, where bots, the suspended and the merely invited do not count', async () => {
    const club = await withTeenager(await newClub());
    const { admin, coach, guardian, channelId } = club;
    await admin.api('POST /api/bots', { body: { name: 'Scores' } });
    await admin.api('POST /api/invitations', { body: { email: 'e@example.org', firstName: 'E' } });
    await admin.send(channelId, 'One');
    await suspend(club, coach);
    await admin.send(channelId, 'Two');

    await suspend(club, guardian);

    await stopped(admin.send(channelId, 'Three'));
  });
});

test.each([
  ['the guardian leaves', ({ guardian }, id) => leave(guardian, id)],
  ['the guardian is suspended', (club) => suspend(club, club.guardian)],
  ['the guardian is unlinked', (club) => setGuardians(club.admin, club.teenager)],
  ['a birth date is corrected', (club) => setAge(club, club.people[4], 17)],
])('nothing more can be said after %s', async (_, change) => {
  const club = await withTeenager(await newClub({ users: 5 }));
  const { coach, teenager, guardian } = club;
  const groupId = await coach.start('private', teenager, guardian, club.people[4]);
  const { id } = await coach.send(groupId, 'Which day?', { poll: { options: ['Sat', 'Sun'] } });
  const { socket } = await coach.listen();

  await change(club, groupId);

  const params = { id };
  await stopped(coach.send(groupId, 'Plain text'), /under 18.*(Add|Ask a manager)/);
  await stopped(coach.send(groupId, 'A quote', { replyToId: id }));
  expect(await socket.emitWithAck('message:send', { groupId, content: 'Hi' })).toMatchObject({
    error: { code: 'SAFEGUARDING' },
  });
  await stopped(coach.api('PATCH /api/messages/:id', { params, body: { content: 'Edited' } }));
  await stopped(
    coach.api('PUT /api/messages/:id/reactions/:emoji', { params: { id, emoji: '👍' } }),
  );
  await stopped(coach.api('PUT /api/messages/:id/vote', { params, body: { options: [0] } }));
  await stopped(
    coach.api('PATCH /api/groups/:id', { params: { id: groupId }, body: { name: 'Hi' } }),
  );
});

test("members do not see a minor's phone number, presence or last-seen time", async () => {
  const club = await withTeenager(await newClub({ mirrors: false }));
  const { admin, coach, teenager, guardian } = club;
  await teenager.api('PATCH /api/profile', { body: { phone: '0770 900 123' } });
  const cardFor = (viewer) => viewer.api('GET /api/users/:id', { params: { id: teenager.id } });
  const watcher = await coach.listen();
  const online = async () => (await watcher.socket.emitWithAck('users:online', {})).userIds;
  const announced = (event) => watcher.payloadsOf(event).flatMap(({ userIds }) => userIds);

  await teenager.listen();
  await guardian.listen();

  await expect.poll(() => announced('user:online')).toContain(guardian.id);
  expect([...announced('user:online'), ...(await online())]).not.toContain(teenager.id);
  await expect
    .poll(() => cardFor(guardian), { timeout: 15_000 })
    .toMatchObject({ phone: '0770 900 123', lastSeenAt: expect.any(String) });
  expect(await cardFor(admin)).toMatchObject({ phone: '0770 900 123' });
  expect(await cardFor(coach)).toMatchObject({ phone: '', lastSeenAt: null });

  await setAge(club, teenager, 18);
  await expect.poll(online).toContain(teenager.id);
  await setAge(club, teenager, 17);
  await expect.poll(() => announced('user:offline')).toContain(teenager.id);
  await setSafeguarding(club, false);
  await expect.poll(online).toContain(teenager.id);
});
