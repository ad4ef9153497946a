import { expect, test } from 'vitest';
import { giveRole, newClub, refused } from '../../testing/index.ts';
import { setAge } from '../../testing/safeguarding.ts';

const reason = 'This is bullying';
const report = (who, subject) => who.api('POST /api/reports', { body: { ...subject, reason } });
const queueOf = async (who) => (await who.api('GET /api/reports')).reports;
const noticesOf = async (who) => (await who.api('GET /api/inbox/notices')).notices;
const name = ({ admin }, ...people) =>
  admin.api('PUT /api/welfare-officers', { body: { userIds: people.map(({ id }) => id) } });
const decide = (who, { report: { id } }, outcome, explanation = 'Be kind') =>
  who.api('POST /api/reports/:id/decision', { params: { id }, body: { outcome, explanation } });

test('a report keeps the text and files of a message that is then deleted', async () => {
  const { admin, bea, chidi, dana } = await newClub();
  const { upload } = await bea.api('POST /api/uploads', { file: new File(['proof'], 'note.txt') });
  const { id } = await bea.send(await bea.start('direct', chidi), 'Loser', {
    uploadIds: [upload.id],
  });
  await refused(report(dana, { messageId: id }), 'NOT_FOUND');

  await report(chidi, { messageId: id });
  await bea.api('DELETE /api/messages/:id', { params: { id } });

  const [filed] = await queueOf(admin);
  expect(filed).toMatchObject({ reporterId: chidi.id, userId: bea.id, reason, decision: null });
  expect(filed.copy.message.content).toBe('Loser');
  const [{ url }] = filed.copy.message.attachments;
  expect(await (await admin.fetch(url)).text()).toBe('proof');
  expect((await bea.fetch(url)).status).toBe(403);
  expect((await chidi.fetch(upload.url)).status).toBe(404);
  expect(await noticesOf(admin)).toMatchObject([{ title: 'There is a new report' }]);
});

test('reports go to the admins until officers are named, and never to the accused', async () => {
  const club = await newClub({ users: 5 });
  const { admin, bea, chidi, dana, people } = club;
  const accusedIn = async (who) => (await queueOf(who)).map(({ userId }) => userId);
  expect(await report(chidi, { userId: admin.id })).toMatchObject({ isDelivered: false });
  await report(chidi, { userId: bea.id });
  expect(await accusedIn(admin)).toEqual([bea.id]);
  await refused(queueOf(dana), 'FORBIDDEN');

  await name(club, dana);
  const aboutOfficer = await report(chidi, { userId: dana.id });

  expect(await accusedIn(dana)).toEqual([bea.id, admin.id]);
  expect(await accusedIn(admin)).toEqual([dana.id]);
  expect(await noticesOf(dana)).toEqual([]);
  await refused(decide(dana, aboutOfficer, 'dismissed'), 'NOT_FOUND');
  expect(JSON.stringify(await admin.api('GET /api/audit'))).not.toMatch(/report/);

  await name(club, dana, people[4]);
  expect(await accusedIn(admin)).toEqual([]);
  expect(await accusedIn(people[4])).toHaveLength(3);
});

test('an officer is an adult who can serve', async () => {
  const club = await newClub();
  await setAge(club, club.chidi, 15);
  await refused(name(club, club.chidi), 'INVALID_INPUT', /must be an adult/);
  await name(club, club.dana);
  await report(club.chidi, { userId: club.bea.id });

  await club.admin.api('POST /api/users/:id/suspend', { params: { id: club.dana.id } });

  expect(await queueOf(club.admin)).toHaveLength(1);
});

test('an officer removes a message: the reporter hears the outcome, and the author the reason', async () => {
  const club = await newClub();
  const { bea, chidi, dana: officer } = club;
  await name(club, officer);
  const groupId = await bea.start('direct', chidi);
  const filed = await report(chidi, { messageId: (await bea.send(groupId, 'Loser')).id });
  await refused(decide(officer, filed, 'removed', ' '), 'INVALID_INPUT', /explanation/);

  await decide(officer, filed, 'removed');

  expect(await chidi.history(groupId)).toMatchObject([{ content: null }]);
  expect(await noticesOf(chidi)).toMatchObject([{ body: 'The message was removed.' }]);
  expect(await noticesOf(bea)).toMatchObject([
    { title: 'A welfare officer removed one of your messages', body: 'The reason: Be kind' },
  ]);
  expect(await queueOf(officer)).toMatchObject([
    {
      decision: { outcome: 'removed', officerId: officer.id },
      copy: { message: { content: 'Loser' } },
    },
  ]);
  await refused(decide(officer, filed, 'dismissed'), 'CONFLICT');
});

test('an officer suspends a manager, who reads why on trying to sign in', async () => {
  const club = await newClub();
  const { admin, bea, chidi, dana: officer, signIn } = club;
  await name(club, officer);
  await giveRole(club, bea, 'manager');
  const filed = await report(chidi, { userId: bea.id });
  await refused(decide(officer, filed, 'removed'), 'INVALID_INPUT', /not a message/);

  await decide(officer, filed, 'suspended');

  await refused(signIn(bea.email), 'ACCOUNT_SUSPENDED', /The reason: Be kind/);
  expect(await noticesOf(chidi)).toMatchObject([{ body: 'The person was suspended.' }]);

  const params = { id: bea.id };
  await admin.api('POST /api/users/:id/restore', { params });
  await admin.api('POST /api/users/:id/suspend', { params });
  await refused(signIn(bea.email), 'ACCOUNT_SUSPENDED', /^(?!.*Be kind)/);
});

test('the accused hears nothing of a report that is dismissed', async () => {
  const { admin, bea, chidi, channelId } = await newClub();
  const { id } = await bea.send(channelId, 'Offside!');

  await decide(admin, await report(chidi, { messageId: id }), 'dismissed');

  expect(await noticesOf(bea)).toEqual([]);
  expect((await noticesOf(chidi))[0].body).toMatch(/took no action/);
  expect(await chidi.history(channelId)).toMatchObject([{ content: 'Offside!' }]);
});

test('deleting an account ends its closed reports, and leaves the open ones', async () => {
  const { admin, bea, chidi, channelId } = await newClub();
  const reportOf = async (text) =>
    report(chidi, { messageId: (await bea.send(channelId, text)).id });
  await decide(admin, await reportOf('First'), 'dismissed');
  await reportOf('Second');

  await admin.api('DELETE /api/users/:id', { params: { id: bea.id } });

  expect(await queueOf(admin)).toMatchObject([{ copy: { message: { content: 'Second' } } }]);
});
