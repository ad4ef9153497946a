import { randomUUID } from 'node:crypto';
import { expect, test, vi } from 'vitest';
import { newClub, refused } from '../../testing/index.ts';
import { sendDue } from './send-due.ts';

const inDays = (days) => new Date(Date.now() + days * 86_400_000).toISOString();
const schedule = async (person, body) =>
  (await person.api('POST /api/scheduled-messages', { body: { sendAt: inDays(1), ...body } }))
    .scheduled;
const listOf = async (person) => (await person.api('GET /api/scheduled-messages')).scheduled;
const move = (person, params, sendAt) =>
  person.api('PATCH /api/scheduled-messages/:id', { params, body: { sendAt } });
const runJob = ({ node, tenant }, { id, sendAt }) =>
  sendDue.run(node.platform, tenant.id, { id, sendAt: Date.parse(sendAt) });

test('a scheduled message is sent when its time comes, into its thread', async () => {
  const { admin, bea, channelId: groupId } = await newClub();
  const { id: threadId } = await admin.send(groupId, 'Who drives?');
  const waiting = await schedule(bea, { groupId, threadId, content: 'I do, @Alex Adler' });
  expect([await listOf(bea), await listOf(admin)]).toEqual([[waiting], []]);
  expect(await admin.history(groupId)).toHaveLength(1);

  await move(bea, waiting, inDays(0));
  await vi.waitFor(async () => expect(await listOf(bea)).toEqual([]), { timeout: 15_000 });
  expect((await admin.history(groupId)).slice(1)).toMatchObject([
    { userId: bea.id, threadId, mentionIds: [admin.id] },
  ]);
});

test('it is sent once, even after signing out, and not if it was moved or taken back', async () => {
  const club = await newClub();
  const { admin, dana, channelId: groupId } = club;
  const body = { groupId, content: 'Kept', clientId: randomUUID() };
  const kept = await schedule(dana, body);
  expect(await schedule(dana, body)).toEqual(kept);
  const moved = await schedule(dana, { groupId, content: 'Moved' });
  const dropped = await schedule(dana, { groupId, content: 'Dropped' });
  await move(dana, moved, inDays(2));
  await dana.api('DELETE /api/scheduled-messages/:id', { params: dropped });
  await dana.api('POST /api/auth/logout');

  for (const one of [kept, kept, moved, dropped]) await runJob(club, one);
  expect((await admin.history(groupId)).map(({ content }) => content)).toEqual(['Kept']);
});

test('the rules at the time of sending apply, and a refused message is kept with the reason', async () => {
  const club = await newClub();
  const { admin, bea } = club;
  const groupId = await admin.start('public');
  const waiting = await schedule(bea, { groupId, content: 'See you there' });
  await admin.api('PATCH /api/groups/:id', { params: { id: groupId }, body: { readOnly: true } });
  await runJob(club, waiting);

  expect(await listOf(bea)).toEqual([{ ...waiting, refusal: 'Only admins post in this channel.' }]);
  expect((await admin.history(groupId)).filter(({ system }) => !system)).toEqual([]);
  await refused(schedule(bea, { groupId, content: 'Again' }), 'READ_ONLY');
});

test('a time that has passed or is too far off, and an empty text, are refused by name', async () => {
  const { bea, channelId: groupId } = await newClub();
  const content = 'Hello';
  await refused(schedule(bea, { groupId, content, sendAt: inDays(-1) }), 'INVALID_INPUT', /passed/);
  await refused(schedule(bea, { groupId, content, sendAt: inDays(400) }), 'INVALID_INPUT', /365/);
  await refused(schedule(bea, { groupId, content: ' ' }), 'INVALID_INPUT', /empty/);
});
