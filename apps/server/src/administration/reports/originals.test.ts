import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { sweepCopies } from '../../chat/safeguarding/copies.ts';
import { newClub, refused } from '../../testing/index.ts';
import { setSafeguarding, withTeenager } from '../../testing/safeguarding.ts';

const edit = (who, { id }, content) =>
  who.api('PATCH /api/messages/:id', { params: { id }, body: { content } });
const remove = (who, { id }) => who.api('DELETE /api/messages/:id', { params: { id } });
const read = async (who, groupId) =>
  (await who.api('GET /api/originals/:groupId', { params: { groupId } })).originals;
const textsOf = (originals) =>
  originals.map(({ cause, message }) => `${cause}: ${message.content}`);

test('everyone is told first, the officers read the originals, and each reading is audited', async () => {
  const { admin, coach, teenager, guardian } = await withTeenager(await newClub());
  const groupId = await coach.start('private', teenager, guardian);
  expect(await teenager.history(groupId)).toMatchObject([
    { system: true, content: expect.stringMatching(/can read the original for 90 days/) },
  ]);

  const message = await coach.send(groupId, 'First');
  await edit(coach, message, 'Second');
  await remove(coach, message);

  await refused(read(guardian, groupId), 'FORBIDDEN');
  expect(await admin.api('GET /api/originals')).toMatchObject({
    conversations: [{ groupId, authorIds: [coach.id], count: 2 }],
  });
  expect(textsOf(await read(admin, groupId))).toEqual(['deleted: Second', 'edited: First']);
  await read(admin, groupId);
  const { entries } = await admin.api('GET /api/audit');
  expect(entries.filter(({ action }) => action === 'originals.read')).toHaveLength(2);
});

test('a conversation from before safeguarding is told ahead of its next message, once', async () => {
  const club = await withTeenager(await newClub());
  await setSafeguarding(club, false);
  const groupId = await club.guardian.start('direct', club.teenager);
  await club.guardian.send(groupId, 'Before');
  await setSafeguarding(club, true);

  await club.guardian.send(groupId, 'After');
  await club.guardian.send(groupId, 'Later');

  const history = await club.teenager.history(groupId);
  expect(history.map(({ system, content }) => system ?? content)).toEqual([
    'Before',
    true,
    'After',
    'Later',
  ]);
});

test('nothing is kept between adults, or in a channel', async () => {
  const { admin, coach, guardian, channelId } = await withTeenager(await newClub());
  for (const groupId of [await coach.start('direct', guardian), channelId]) {
    await remove(coach, await coach.send(groupId, 'Oops'));
  }
  expect(await admin.api('GET /api/originals')).toEqual({ conversations: [] });
});

test('removing the minor and deleting the conversation does not clear the record', async () => {
  const { admin, coach, teenager, guardian } = await withTeenager(await newClub());
  const id = await coach.start('private', teenager, guardian);
  await coach.send(id, 'Our secret');

  await coach.api('DELETE /api/groups/:id/members/:userId', {
    params: { id, userId: teenager.id },
  });
  await coach.api('DELETE /api/groups/:id', { params: { id } });

  await expect
    .poll(async () => textsOf(await read(admin, id)), { timeout: 15_000, interval: 200 })
    .toEqual(['deleted: Our secret']);
});

test('an original and its file go after 90 days', async () => {
  const { node, tenant, admin, coach, teenager, guardian } = await withTeenager(await newClub());
  const groupId = await coach.start('private', teenager, guardian);
  const { upload } = await coach.api('POST /api/uploads', { file: new File(['kept'], 'a.txt') });
  await remove(coach, await coach.send(groupId, 'Look', { uploadIds: [upload.id] }));
  const [{ url }] = (await read(admin, groupId))[0].message.attachments;
  const inDatabase = (work) => node.platform.database.transact(tenant.id, ({ db }) => work(db));
  async function pass(days) {
    const expiresAt = sql`expires_at - make_interval(days => ${days})`;
    await inDatabase((db) => db.updateTable('messageCopies').set({ expiresAt }).execute());
    await sweepCopies.run(node.platform, tenant.id, {});
  }

  await pass(89);
  expect(await (await admin.fetch(url)).text()).toBe('kept');
  await pass(2);

  expect(await inDatabase((db) => db.selectFrom('messageCopies').selectAll().execute())).toEqual(
    [],
  );
  const inUse = (db) => db.selectFrom('uploads').selectAll().where('use', '=', 'message').execute();
  expect(await inDatabase(inUse)).toEqual([]);
});
