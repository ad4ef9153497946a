import { limits, mention } from '@rookery/protocol';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { phraseOf } from '../platform/wording.ts';
import { asTyped, newClub, refused } from '../testing/index.ts';
import { notify, withdrawNotices } from './notify.ts';
import { quietMinutesLeft } from './quiet-hours.ts';

const mentionsOf = async ({ api }, query) =>
  (await api('GET /api/inbox/mentions', { query })).messages.map(({ content }) => content);

test('the inbox lists mentions that can still be seen, newest first', async () => {
  const { admin, bea, chidi, channelId } = await newClub();
  const id = await admin.start('private', bea);
  await admin.send(id, 'Private, @Bea');
  await admin.send(channelId, '@everyone');
  await admin.send(channelId, 'Nobody');
  const regretted = await admin.send(channelId, 'Oops, @Bea');
  await admin.api('DELETE /api/messages/:id', { params: { id: regretted.id } });
  expect(await mentionsOf(bea)).toEqual(['<@everyone>', `Private, ${mention(bea.id)}`]);
  expect([await mentionsOf(chidi), await mentionsOf(admin)]).toEqual([['<@everyone>'], []]);
  await admin.api('DELETE /api/groups/:id/members/:userId', { params: { id, userId: bea.id } });
  expect(await mentionsOf(bea)).toEqual(['<@everyone>']);
});

test('a notice is worded from its phrases, or shows its text if it has none that are known', async () => {
  const { node, tenant, bea } = await newClub();
  const title = phraseOf('eventNotice.moved', { title: 'Cup' });
  const body = phraseOf('eventNotice.when', {
    extent: 'this',
    when: { localTime: '2027-05-08T14:30' },
    repeat: '',
  });
  await node.platform.changes.write(tenant.id, async (tx) => {
    const rewrite = (key, values) =>
      tx.db.updateTable('notices').set(values).where('key', '=', key).execute();
    for (const key of ['newer', 'released', 'current']) {
      await notify(tx, { userIds: [bea.id], key, kind: 'event', title, body, url: '/' });
      await rewrite(key, { title: `Title of ${key}`, body: `Body of ${key}` });
    }
    await rewrite('released', { titlePhrase: null, bodyPhrase: null });
    await rewrite('newer', { titlePhrase: JSON.stringify({ kind: 'not.known', values: {} }) });
  });
  expect((await bea.api('GET /api/inbox/notices')).notices).toMatchObject([
    { title: 'Moved: Cup', body: 'Sat 8 May, 14:30' },
    { title: 'Title of released', body: 'Body of released' },
    { title: 'Title of newer', body: 'Sat 8 May, 14:30' },
  ]);
});

test('notices come in pages, are read up to an id, and reach nobody else', async () => {
  const { node, tenant, bea, chidi, caughtUp } = await newClub();
  const [hers, his] = [await bea.listen(), await chidi.listen()];
  const write = (work) => node.platform.changes.write(tenant.id, work);
  await write(async (tx) => {
    for (let n = 0; n <= limits.inboxPage; n++) {
      await notify(tx, {
        userIds: [bea.id],
        key: `match:${n}`,
        kind: 'reminder',
        title: asTyped(`Match ${n}`),
        body: asTyped(''),
        url: '/',
      });
    }
  });
  const first = await bea.api('GET /api/inbox/notices');
  expect(first).toMatchObject({ hasMore: true, unreadCount: 31 });
  await bea.api('POST /api/inbox/notices/read', { body: { upTo: first.notices[1].id } });
  expect(
    await bea.api('GET /api/inbox/notices', { query: { before: first.notices.at(-1).id } }),
  ).toMatchObject({
    notices: [{ title: 'Match 0', isRead: true }],
    hasMore: false,
    unreadCount: 1,
  });
  await Promise.all([caughtUp(hers), caughtUp(his)]);
  expect([hers, his].map((heard) => heard.dataOf('notice:new').length)).toEqual([31, 0]);
  expect((await chidi.api('GET /api/inbox/notices')).notices).toEqual([]);
  await write((tx) => withdrawNotices(tx, ['match:30', 'match:29']));
  expect((await bea.api('GET /api/inbox/notices')).notices[0].title).toBe('Match 28');
});

test("settings refuse what makes no sense, and others' conversations", async () => {
  const { admin, bea, chidi, channelId } = await newClub();
  const change = (body) => bea.api('PATCH /api/notifications/settings', { body });
  const setLevel = (id, body) =>
    bea.api('PUT /api/groups/:id/notifications', { params: { id }, body });
  await refused(change({ timeZone: 'Mars/Olympus' }), 'INVALID_INPUT', /timeZone/);
  await refused(
    change({ quietHours: { from: '25:00', until: '07:00' } }),
    'INVALID_INPUT',
    /22:00/,
  );
  await refused(
    setLevel(channelId, { level: 'muted', until: '2001-01-01T00:00:00Z' }),
    'INVALID_INPUT',
  );
  await refused(setLevel(await admin.start('private', chidi), { level: 'muted' }), 'NOT_FOUND');
  expect((await setLevel(channelId, { level: 'muted' })).levels).toEqual([
    { groupId: channelId, level: 'muted', until: null },
  ]);
  expect(await setLevel(channelId, { level: 'all' })).toMatchObject({ levels: [], byMail: null });
});

test('quiet hours cover their start and not their end, across midnight too', () => {
  const minute = fc.nat(1439);
  const clock = (at) => new Date(at * 60_000).toISOString().slice(11, 16);
  const property = fc.property(
    minute,
    fc.integer({ min: 1, max: 1439 }),
    minute,
    (from, length, since) => {
      const hours = { from: clock(from), until: clock(from + length) };
      const inKathmandu = new Date(Date.UTC(2027, 4, 8, 0, from + since - 345));
      expect(quietMinutesLeft(hours, 'Asia/Kathmandu', inKathmandu)).toBe(
        Math.max(0, length - since),
      );
    },
  );
  fc.assert(property, {
    seed: 1,
    examples: [
      [1320, 540, 0],
      [1320, 540, 540],
      [1320, 540, 120],
    ],
  });
});
