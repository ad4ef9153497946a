import { expect, test } from 'vitest';
import { findExpiredMessages } from '../../hosting/find-expired.ts';
import { changeTenant, newClub, refused } from '../../testing/index.ts';

const keepFor = (admin, retentionDays) =>
  admin.api('PATCH /api/settings', { body: { retentionDays } });

/** Moves all that a club has so far into the past. */
async function passDays({ node, tenant }, days) {
  await node.platform.database.main.pool.query(
    `with moved as (update messages set created_at = created_at - $2::interval where tenant_id = $1)
     update workspaces set expiry_due = expiry_due - $2::interval where tenant_id = $1`,
    [tenant.id, `${days} days`],
  );
}

async function visitsTo({ node, tenant }) {
  const { rows } = await node.platform.database.main.pool.query(
    `select state from pgboss.job where name = 'settings.expire-messages' and group_id = $1`,
    [String(tenant.id)],
  );
  return rows.map(({ state }) => state);
}

test('older messages go with their files, in every conversation, and clients reload', async () => {
  const club = await newClub({ messages: 2100, mirrors: false });
  const { admin, bea, chidi, channelId } = club;
  const direct = await bea.start('direct', chidi);
  const { upload } = await bea.api('POST /api/uploads', { file: new File(['old'], 'old.txt') });
  await bea.send(direct, 'Old news', { uploadIds: [upload.id] });
  await passDays(club, 31);
  const recent = await bea.send(channelId, 'Recent');
  const { cursor } = await chidi.api('GET /api/sync');
  const live = await chidi.listen();

  await keepFor(admin, 30);
  await expect.poll(() => live.payloadsOf('resync')).toHaveLength(1);
  expect((await chidi.listen(cursor)).payloadsOf('resync')).toHaveLength(1);
  expect(await chidi.history(channelId)).toEqual([recent]);
  expect((await chidi.api('GET /api/sync')).groups).toMatchObject([
    { unreadCount: 1 },
    { id: direct, unreadCount: 0, lastMessage: null },
  ]);
  expect((await chidi.fetch(upload.url)).status).toBe(404);
});

test('a tenant is visited when it has something to expire, and at no other time', async () => {
  const club = await newClub({ mirrors: false });
  const { admin, bea, channelId, node } = club;
  const visitsAfter = async (days) => {
    await passDays(club, days);
    await findExpiredMessages.run(node.platform, node.platform.database.main);
    return visitsTo(club);
  };
  await keepFor(admin, 30);
  await bea.send(channelId, 'Soon forgotten');
  expect(await visitsAfter(29)).toEqual([]);

  await changeTenant(club, { status: 'suspended' });
  expect(await visitsAfter(2)).toEqual([]);
  await changeTenant(club, { status: 'active' });
  await visitsAfter(0);
  await expect.poll(() => visitsTo(club)).toEqual(['completed']);
  expect(await bea.history(channelId)).toEqual([]);

  expect(await visitsAfter(1000)).toHaveLength(1);
  await bea.send(channelId, 'Anyone here?');
  await visitsAfter(31);
  await expect.poll(() => bea.history(channelId)).toEqual([]);
});

test('a retention outside the limits is refused by naming them', async () => {
  const { admin } = await newClub({ mirrors: false });
  for (const days of [0, -1, 1.5, 3651]) {
    await refused(keepFor(admin, days), 'INVALID_INPUT', /from 1 to 3650 days/);
  }
});
