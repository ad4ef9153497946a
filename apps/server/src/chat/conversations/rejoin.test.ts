import { expect, test } from 'vitest';
import { newClub, refused } from '../../testing/index.ts';

const leave = (person, id) =>
  person.api('DELETE /api/groups/:id/members/:userId', { params: { id, userId: person.id } });
const leftIds = async (person) =>
  (await person.api('GET /api/groups/left')).groups.map(({ id }) => id);

test('someone who leaves a channel hears nothing of it until they rejoin, and then has its history', async () => {
  const { admin, bea, caughtUp, checkMirrors } = await newClub();
  const id = await admin.start('public');
  const listener = await bea.listen();
  await leave(bea, id);
  const missed = await admin.send(id, `Where is <@${bea.id}>?`);
  await refused(bea.history(id), 'NOT_FOUND');
  expect(missed.mentionIds).toBeUndefined();
  expect([await leftIds(bea), await leftIds(admin)]).toEqual([[id], []]);
  await checkMirrors();

  await bea.api('POST /api/groups/:id/join', { params: { id } });
  const heard = await admin.send(id, 'There she is');
  await caughtUp(listener);
  expect(listener.dataOf('message:new')).toEqual([heard]);
  expect(await bea.history(id)).toEqual([missed, heard]);
  expect((await bea.api('GET /api/sync')).groups.at(-1).unreadIds).toEqual([heard.id]);
  expect(await leftIds(bea)).toEqual([]);
});

test('the default channel cannot be left', async () => {
  const { bea, channelId } = await newClub();
  await refused(leave(bea, channelId), 'FORBIDDEN', /default channel/);
});
