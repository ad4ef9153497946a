import { randomUUID } from 'node:crypto';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { asTyped } from '../../testing/index.ts';
import { pushClubs } from '../../testing/phones.ts';
import { change, plan } from '../../testing/schedule.ts';
import { notify } from '../notify.ts';

const newClub = pushClubs();
const bodies = (phone) => phone.pushes.map(({ body }) => body);
const setLevel = (person, id, body) =>
  person.api('PUT /api/groups/:id/notifications', { params: { id }, body });

test('a message reaches every member but its sender, once, by one of the two ways', async () => {
  const { admin, bea, chidi, channelId, phoneOf, turn } = await newClub();
  const replaced = await phoneOf(chidi);
  const phones = [await phoneOf(bea), await phoneOf(chidi, 'fcm')];
  const own = await phoneOf(admin);
  const clientId = randomUUID();
  const { id } = await admin.send(channelId, 'Kick-off is at ten', { clientId });
  await turn();
  await admin.send(channelId, 'Kick-off is at ten', { clientId });
  await turn(60);

  const url = `/c/${channelId}`;
  const told = { id, url, title: 'Alex Adler in General Chat', body: 'Kick-off is at ten' };
  for (const { pushes } of phones) {
    expect(pushes).toEqual([{ ...told, tag: `c${channelId}`, count: 1, badge: 1 }]);
  }
  expect([own.pushes, replaced.pushes]).toEqual([[], []]);
  expect(phones[0].requests).toMatchObject([{ urgency: 'high', ttl: '86400' }]);
  expect(phones[1].requests).toMatchObject([
    {
      android: { priority: 'high' },
      webpush: {
        headers: { Urgency: 'high' },
        fcmOptions: { link: expect.stringMatching(`^https://.*${url}$`) },
      },
    },
  ]);
});

test('a message sent over the socket notifies alike, and no outsider', async () => {
  const { bea, chidi, dana, phoneOf, turn } = await newClub();
  const [inside, outside] = [await phoneOf(chidi), await phoneOf(dana)];
  const groupId = await bea.start('direct', chidi);
  await (await bea.listen()).socket.emitWithAck('message:send', { groupId, content: 'A lift?' });
  await turn();
  expect(inside.pushes).toMatchObject([{ title: 'Bea Brook', body: 'A lift?' }]);
  expect(outside.pushes).toEqual([]);
});

test('a burst is one push, later messages gather, and the badge counts every conversation', async () => {
  const { admin, bea, channelId, phoneOf, turn } = await newClub();
  await admin.send(await admin.start('direct', bea), 'From before she subscribed');
  const phone = await phoneOf(bea);
  for (const word of ['One', 'Two', 'Three']) await admin.send(channelId, word);
  await turn();
  await admin.send(channelId, 'Four, @Bea Brook');
  await admin.send(channelId, 'Five');
  await turn();
  expect(phone.pushes).toMatchObject([{ body: 'Three', count: 3, badge: 4 }]);
  await turn(10);
  expect(phone.pushes[1]).toMatchObject({ body: 'Four, @Bea Brook', count: 5, badge: 6 });
});

test('a picture reads as one, and 2,000 Chinese characters are shortened', async () => {
  const { admin, bea, chidi, channelId, phoneOf, turn } = await newClub();
  const phones = [await phoneOf(bea), await phoneOf(chidi, 'fcm')];
  const create = { width: 4, height: 4, channels: 3, background: 'red' };
  const file = new File([await sharp({ create }).png().toBuffer()], 'pitch.png');
  const { upload } = await admin.api('POST /api/uploads', { file });
  await admin.send(channelId, '', { uploadIds: [upload.id] });
  await turn();
  await admin.send(channelId, '鸦'.repeat(2000));
  await turn(10);
  for (const phone of phones) expect(bodies(phone)).toEqual(['📷 Image', `${'鸦'.repeat(299)}…`]);
});

test('what was deleted, read or left before its push goes out is not pushed', async () => {
  const { admin, bea, chidi, dana, phoneOf, turn } = await newClub();
  const phones = [await phoneOf(bea), await phoneOf(chidi), await phoneOf(dana)];
  const id = await admin.start('private', bea, chidi, dana);
  const kept = await admin.send(id, 'Kept');
  const regretted = await admin.send(id, 'Regretted');
  await admin.api('DELETE /api/messages/:id', { params: { id: regretted.id } });
  await chidi.api('PUT /api/groups/:id/read', { params: { id }, body: { messageId: kept.id } });
  await admin.api('DELETE /api/groups/:id/members/:userId', { params: { id, userId: dana.id } });
  await turn();
  expect(phones.map(bodies)).toEqual([['Kept'], [], []]);
});

test('a conversation notifies of all, of mentions or of nothing, until the chosen time', async () => {
  const { node, tenant, admin, bea, chidi, channelId, phoneOf, turn } = await newClub();
  const phones = [await phoneOf(bea), await phoneOf(chidi)];
  await setLevel(bea, channelId, { level: 'mentions' });
  await setLevel(chidi, channelId, { level: 'muted', until: '2999-01-01T00:00:00Z' });
  for (const content of ['Plain', '@everyone look']) {
    await admin.send(channelId, content);
    await turn(10);
  }
  await admin.send(await admin.start('direct', chidi), 'Direct');
  await turn();
  expect(phones.map(bodies)).toEqual([['@everyone look'], ['Direct']]);
  expect(phones[1].pushes[0].badge).toBe(1);

  await node.platform.database.transact(tenant.id, ({ db }) =>
    db
      .updateTable('notificationLevels')
      .set({ until: new Date(0) })
      .where('userId', '=', chidi.id)
      .execute(),
  );
  await admin.send(channelId, 'After the mute');
  await turn(10);
  expect(phones.map(bodies)).toEqual([['@everyone look'], ['Direct', 'After the mute']]);
});

test('only a device that shows the conversation is skipped, and not one that fell asleep on it', async () => {
  const { admin, bea, chidi, dana, channelId, phoneOf, turn } = await newClub();
  const phones = [await phoneOf(bea), await phoneOf(chidi), await phoneOf(dana)];
  const [awake, asleep] = [await bea.listen(), await chidi.listen(), await dana.listen()];
  const show = ({ socket }, groupId) => socket.emitWithAck('conversation:showing', { groupId });
  await Promise.all([show(awake, channelId), show(asleep, channelId)]);
  await admin.send(channelId, 'Hello');
  await turn();
  expect(phones.map(bodies)).toEqual([[], [], ['Hello']]);
  await show(awake, null);
  await turn(45);
  expect(phones.map(bodies)).toEqual([[], ['Hello'], ['Hello']]);
});

test("quiet hours hold pushes back by the person's own clock", async () => {
  const { admin, bea, chidi, channelId, phoneOf, turn } = await newClub();
  const phones = [await phoneOf(bea), await phoneOf(chidi)];
  const inTokyo = (hours) =>
    new Date(Date.now() + (9 + hours) * 3_600_000).toISOString().slice(11, 16);
  const quietHours = { from: inTokyo(-1), until: inTokyo(1) };
  const change = ({ api }, body) => api('PATCH /api/notifications/settings', { body });
  await change(bea, { quietHours, timeZone: 'Asia/Tokyo' });
  await change(chidi, { quietHours, timeZone: 'Europe/London' });
  await admin.send(channelId, 'Late news');
  await turn();
  expect(phones.map(bodies)).toEqual([[], ['Late news']]);
  await change(bea, { quietHours: null });
  await turn();
  expect(bodies(phones[0])).toEqual(['Late news']);
});

test('a subscription ends with its session, and follows a browser to whoever signs in on it', async () => {
  const { admin, bea, chidi, dana, phoneOf, turn } = await newClub();
  const [ended, shared] = [await phoneOf(bea), await phoneOf(chidi)];
  await dana.api('POST /api/push/subscribe', { body: shared.subscription });
  await admin.send(await admin.start('private', bea, chidi), 'Not for Dana');
  await bea.api('POST /api/auth/logout');
  await turn();
  expect([ended.requests, shared.requests]).toEqual([[], []]);
});

test('a notice is pushed once for its key, with names spelled, unless it has expired', async () => {
  const { node, tenant, admin, bea, phoneOf, turn } = await newClub();
  const phone = await phoneOf(bea);
  const notice = {
    userIds: [bea.id],
    kind: 'event',
    title: asTyped('Final'),
    url: '/schedule',
    body: asTyped({ userId: admin.id }),
  };
  for (const rest of [{ key: 'a' }, { key: 'a' }, { key: 'b', expiresAt: new Date(0) }]) {
    await node.platform.changes.write(tenant.id, (tx) => notify(tx, { ...notice, ...rest }));
    await turn(10);
  }
  expect(phone.pushes).toMatchObject([{ title: 'Final', body: 'Alex Adler', url: '/schedule' }]);
});

test('news of an event that has since changed again is not pushed', async () => {
  const { admin, bea, phoneOf, turn } = await newClub();
  const phone = await phoneOf(bea);
  const { id } = await plan(admin);
  for (const cancelled of [true, false]) await change(admin, id, { cancelled });
  await turn();
  expect(phone.pushes).toMatchObject([
    { title: 'Back on: Practice', start: '2087-05-06T16:00:00.000Z' },
  ]);
});

test('a session that is ended from another device gets no more pushes', async () => {
  const { admin, bea, channelId, signIn, phoneOf, turn } = await newClub();
  const lost = await phoneOf(await signIn(bea.email, undefined, 'iPhone'));
  const kept = await phoneOf(bea);
  await bea.api('DELETE /api/sessions');
  await admin.send(channelId, 'New door code');
  await turn();
  expect([lost.requests, bodies(kept)]).toEqual([[], ['New door code']]);
});

test('Zoë is notified once of each mention, however her name was typed', async () => {
  const { admin, bea, channelId, phoneOf, turn } = await newClub();
  await bea.api('PATCH /api/profile', { body: { displayName: 'Zoë' } });
  await setLevel(bea, channelId, { level: 'mentions' });
  const phone = await phoneOf(bea);
  for (const name of ['Zo\u00eb', 'Zoe\u0308']) {
    await admin.send(channelId, `Ask @${name}.`);
    await turn(10);
  }
  await turn(60);
  expect(bodies(phone)).toEqual(['Ask @Zoë.', 'Ask @Zoë.']);
  expect((await bea.api('GET /api/inbox/mentions')).messages).toHaveLength(2);
});
