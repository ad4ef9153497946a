import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { newClub } from '../../testing/index.ts';
import { discardDraft } from './channels.ts';

const read = ({ node, tenant }, query) =>
  node.platform.database.read(tenant.id, ({ db }) => query(db).execute());
const channelsOf = (club) =>
  read(club, (db) =>
    db.selectFrom('groups').select('id').where('type', '=', 'public').orderBy('id'),
  );
const groupIdsOf = async ({ api }) => (await api('GET /api/sync')).groups.map(({ id }) => id);

async function memberIdsOf(club, groupId) {
  const rows = await read(club, (db) =>
    db.selectFrom('groupMembers').select('userId').where('groupId', '=', groupId),
  );
  return rows.map(({ userId }) => userId);
}

/** Starts a channel, and stalls the writing of its members by locking one person's row. */
async function startStalled(club) {
  const { node, tenant, admin, chidi } = club;
  const [locked, released] = [Promise.withResolvers(), Promise.withResolvers()];
  onTestFinished(released.resolve);
  void node.platform.database.transact(tenant.id, async ({ db }) => {
    const holder = db.selectFrom('users').select(sql`pg_backend_pid()`.as('pid'));
    locked.resolve(await holder.where('id', '=', chidi.id).forUpdate().executeTakeFirst());
    await released.promise;
  });
  const { pid } = await locked.promise;
  const started = admin.start('public');
  started.catch(() => undefined);
  const waiting = sql`select from pg_locks where not granted and ${pid} = any(pg_blocking_pids(pid))`;
  await expect
    .poll(async () => (await waiting.execute(node.platform.database.main.owner)).rows)
    .toHaveLength(1);
  return () => {
    released.resolve();
    return started;
  };
}

test('chat goes on while a channel is filled, and it opens with those who are there by then', async () => {
  const club = await newClub();
  const { admin, bea, chidi, dana, channelId } = club;
  const finish = await startStalled(club);

  await bea.send(channelId, 'Still here');
  const { user: eve } = await admin.api('POST /api/users', {
    body: { email: 'eve@example.org', firstName: 'Eve', lastName: 'Evans' },
  });
  await admin.api('DELETE /api/users/:id', { params: { id: dana.id } });
  expect(await groupIdsOf(bea)).toEqual([channelId]);
  const groupId = await finish();

  expect(new Set(await memberIdsOf(club, groupId))).toEqual(
    new Set([admin.id, bea.id, chidi.id, eve.id]),
  );
  await club.checkMirrors();
  await admin.send(groupId, 'Welcome');
  expect((await bea.api('GET /api/sync')).groups.at(-1)).toMatchObject({ unreadCount: 1 });
});

test('a channel is refused if channels are switched off meanwhile, and its draft is discarded', async () => {
  const club = await newClub();
  const { node, tenant, admin } = club;
  const opened = await admin.start('public');
  const finish = await startStalled(club);
  await admin.api('PATCH /api/settings', { body: { groupTypes: ['private'] } });
  await expect(finish()).rejects.toMatchObject({ status: 403 });
  await admin.api('PATCH /api/settings', { body: { groupTypes: ['public', 'private'] } });
  expect(await groupIdsOf(admin)).toEqual([club.channelId, opened]);

  const channels = await channelsOf(club);
  expect(channels).toHaveLength(3);
  for (const { id } of channels) await discardDraft.run(node.platform, tenant.id, { groupId: id });
  expect(await channelsOf(club)).toEqual([{ id: club.channelId }, { id: opened }]);
});

test('a channel of thousands comes and goes without a list of people in the log', async () => {
  const club = await newClub({ users: 2_100 });
  const { admin, bea } = club;
  const { cursor } = await bea.api('GET /api/sync');
  const groupId = await admin.start('public');
  expect(await memberIdsOf(club, groupId)).toHaveLength(2_100);
  const params = { id: groupId };
  await bea.api('PUT /api/groups/:id/notifications', { params, body: { level: 'muted' } });

  await admin.api('DELETE /api/groups/:id', { params });

  await expect(bea.send(groupId, 'Anyone?')).rejects.toMatchObject({ status: 404 });
  expect(await bea.api('GET /api/notifications/settings')).toMatchObject({ levels: [] });
  const logged = await read(club, (db) =>
    db.selectFrom('changes').select('userIds').where('seq', '>', cursor).where('ref', '=', groupId),
  );
  expect(logged.map(({ userIds }) => userIds)).toEqual([null, null, null, null]);
  await expect.poll(() => channelsOf(club), { timeout: 30_000 }).toHaveLength(1);
});
