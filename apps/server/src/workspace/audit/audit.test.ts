import { expect, test } from 'vitest';
import { newClub, operatorAt } from '../../testing/index.ts';

async function deedsSeenBy(admin) {
  return (await admin.api('GET /api/audit')).entries.map(({ deed }) => deed).reverse();
}

test('what an admin does to a channel is recorded, and private groups leave no entry', async () => {
  const { admin, bea, dana } = await newClub();
  for (const id of [await admin.start('private', bea, dana), await admin.start('public')]) {
    await admin.api('PATCH /api/groups/:id', { params: { id }, body: { name: '<@1> news' } });
    await admin.api('DELETE /api/groups/:id', { params: { id } });
  }
  expect(await deedsSeenBy(admin)).toEqual([
    'created the channel “Away games”',
    'renamed the channel “Away games” to “<\u200b@1> news”',
    'deleted the channel “<\u200b@1> news”',
  ]);
});

test("deleting someone else's message is recorded in a channel, and nowhere else", async () => {
  const { admin, bea, channelId } = await newClub();
  const groupId = await admin.start('private', bea);
  for (const [author, where] of [
    [admin, channelId],
    [bea, groupId],
    [bea, channelId],
  ]) {
    await admin.api('DELETE /api/messages/:id', { params: await author.send(where, 'Oops') });
  }
  expect(await deedsSeenBy(admin)).toEqual([
    `deleted a message of <@${bea.id}> in the channel “General Chat”`,
  ]);
});

test('making, changing and deleting an event type are recorded', async () => {
  const { admin } = await newClub({ mirrors: false });
  const body = { name: 'Gala', colour: '#1a73e8', minutes: 60 };
  const { type: params } = await admin.api('POST /api/schedule/types', { body });
  await admin.api('PATCH /api/schedule/types/:id', { params, body: { minutes: 90 } });
  await admin.api('DELETE /api/schedule/types/:id', { params });
  expect(await deedsSeenBy(admin)).toEqual(
    ['made', 'changed', 'deleted'].map((verb) => `${verb} the event type “Gala”`),
  );
});

test('each changed setting is one entry, an unchanged one none, and the log is paged', async () => {
  const { admin } = await newClub();
  const body = {
    timeZone: 'UTC',
    severalSessions: true,
    retentionDays: 90,
    groupTypes: ['public', 'private', 'managed'],
  };
  await admin.api('PATCH /api/settings', { body });
  await admin.api('PATCH /api/settings', { body });
  expect(await deedsSeenBy(admin)).toEqual([
    'switched direct messages off',
    'allowed several sessions on each kind of device',
    'chose to keep messages for 90 days',
  ]);

  const newest = await admin.api('GET /api/audit', { query: { limit: 2 } });
  expect(newest.hasMore).toBe(true);
  const query = { limit: 1, before: newest.entries[1].id };
  expect(await admin.api('GET /api/audit', { query })).toMatchObject({
    hasMore: false,
    entries: [
      { actorId: admin.id, action: 'settings.changed', deed: 'switched direct messages off' },
    ],
  });
});

test('an entry refers to a person only by id', async () => {
  const { node, tenant, admin, dana } = await newClub();
  const request = { params: { slug: tenant.slug }, body: { email: dana.email } };
  await operatorAt(node)('POST /api/host/tenants/:slug/reset-admin', request);
  expect(await deedsSeenBy(admin)).toEqual([`gave <@${dana.id}> a new password as an admin`]);
});
