import { expect, test } from 'vitest';
import { newClub, refused } from '../../testing/index.ts';

test('a mark reaches all devices and stays until it is taken off, and the message stays seen', async () => {
  const { admin, bea, channelId, checkMirrors } = await newClub();
  const params = { id: channelId };
  const mark = (messageId) =>
    bea.api('PUT /api/groups/:id/unread', { params, body: { messageId } });
  const marked = async (person) => (await person.api('GET /api/sync')).groups[0].markedUnreadId;
  const { id: messageId } = await admin.send(channelId, 'Subs are due');
  await mark(messageId);
  await bea.api('PUT /api/groups/:id/read', { params, body: { messageId } });

  expect([await marked(bea), await marked(admin)]).toEqual([messageId, undefined]);
  const { positions } = await admin.api('GET /api/groups/:id/read-positions', { params });
  expect(positions).toContainEqual({ groupId: channelId, userId: bea.id, messageId });
  await checkMirrors();

  await mark(null);
  expect(await marked(bea)).toBeUndefined();
  const elsewhere = await admin.send(await admin.start('direct', bea), 'Hello');
  await refused(mark(elsewhere.id), 'NOT_FOUND');
});
