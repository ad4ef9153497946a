import { mention } from '@rookery/protocol';
import { expect, test } from 'vitest';
import { setGuardians } from '../../testing/families.ts';
import { newClub, refused } from '../../testing/index.ts';
import { withTeenager } from '../../testing/safeguarding.ts';

const block = (who, { id }) => who.api('PUT /api/blocks/:userId', { params: { userId: id } });

test('a block stops direct messages, old and new, until it is lifted', async () => {
  const { bea, chidi, dana } = await newClub();
  const direct = await bea.start('direct', chidi);
  const { id } = await bea.send(direct, 'Hello');

  await block(chidi, bea);
  await block(chidi, dana);

  await refused(bea.send(direct, 'Hello?'), 'FORBIDDEN', /does not take direct messages/);
  await refused(bea.send(direct, 'Well?', { replyToId: id }), 'FORBIDDEN');
  const edit = { params: { id }, body: { content: 'Answer me' } };
  await refused(bea.api('PATCH /api/messages/:id', edit), 'FORBIDDEN');
  await refused(dana.start('direct', chidi), 'FORBIDDEN');
  expect(await chidi.api('GET /api/blocks')).toEqual({ userIds: [bea.id, dana.id] });
  expect(await bea.api('GET /api/blocks')).toEqual({ userIds: [] });

  await chidi.api('DELETE /api/blocks/:userId', { params: { userId: bea.id } });
  await bea.send(direct, 'Hello again');
});

test('a blocked person mentions everyone they name but the blocker, who still sees it', async () => {
  const { bea, chidi, dana, channelId } = await newClub();
  await block(chidi, bea);
  const { id } = await bea.send(channelId, 'Hello');
  const content = `${mention(chidi.id)} ${mention(dana.id)}`;

  const messages = [
    await bea.send(channelId, content),
    await bea.send(channelId, '@Chidi and @Dana'),
    await bea.send(channelId, content, { replyToId: id }),
    (await bea.api('PATCH /api/messages/:id', { params: { id }, body: { content } })).message,
  ];

  for (const { mentionIds } of messages) expect(mentionIds).toEqual([dana.id]);
  expect((await chidi.api('GET /api/inbox/mentions')).messages).toEqual([]);
  expect(await chidi.history(channelId)).toHaveLength(4);
  expect((await dana.send(channelId, '@Chidi')).mentionIds).toEqual([chidi.id]);
});

test('a blocked person cannot add the blocker to a group', async () => {
  const { admin, bea, chidi, dana } = await newClub();
  await block(chidi, bea);
  await refused(bea.start('private', chidi, dana), 'FORBIDDEN', /cannot add Chidi Costa/);
  const params = { id: await bea.start('private', admin, dana) };
  const body = { userIds: [chidi.id] };
  await refused(bea.api('POST /api/groups/:id/members', { params, body }), 'FORBIDDEN');
});

test('a block hides nothing from a guardian', async () => {
  const club = await withTeenager(await newClub());
  const { admin, coach, teenager, guardian } = club;
  await refused(block(teenager, guardian), 'FORBIDDEN', /cannot block your guardian/);

  await block(guardian, coach);
  const id = await coach.start('private', teenager, guardian);
  await coach.send(id, 'Training is at six');
  expect((await guardian.history(id)).at(-1).content).toBe('Training is at six');

  await block(teenager, admin);
  await setGuardians(club.admin, teenager, admin);
  await admin.send(await admin.start('direct', teenager), 'Home by nine');
});

test('only another person can be blocked', async () => {
  const { bea } = await newClub();
  await refused(block(bea, bea), 'INVALID_INPUT');
  await refused(block(bea, { id: 999_999 }), 'NOT_FOUND');
});
