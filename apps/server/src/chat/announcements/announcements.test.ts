import { expect, test } from 'vitest';
import { newClub, refused } from '../../testing/index.ts';

async function announced() {
  const club = await newClub();
  const { bea, chidi, dana } = club;
  const groupId = await bea.start('private', chidi, dana);
  const { id } = await bea.send(groupId, 'Bring shin pads');
  const request = { params: { id } };
  await bea.api('PUT /api/messages/:id/announcement', request);
  return { ...club, groupId, request };
}
const unconfirmed = async (person, request) =>
  (await person.api('GET /api/messages/:id/unconfirmed', request)).userIds;
const noticesOf = async (person) => (await person.api('GET /api/inbox/notices')).notices;

test('the author sees who has not confirmed, and reminds only them, once an hour', async () => {
  const { bea, chidi, dana, groupId, request } = await announced();
  await Promise.all([1, 2].map(() => chidi.api('PUT /api/messages/:id/confirmation', request)));
  expect((await dana.history(groupId)).at(-1).announcement).toEqual({ confirmedIds: [chidi.id] });
  expect(await unconfirmed(bea, request)).toEqual([dana.id]);
  await refused(unconfirmed(chidi, request), 'FORBIDDEN');

  expect(await bea.api('POST /api/messages/:id/nudge', request)).toEqual({ nudged: 1 });
  await refused(bea.api('POST /api/messages/:id/nudge', request), 'CONFLICT');
  expect(await noticesOf(dana)).toMatchObject([{ url: `/c/${groupId}?m=${request.params.id}` }]);
  expect(await noticesOf(chidi)).toEqual([]);
});

test('an edit asks everyone again, and a deletion ends the asking', async () => {
  const { bea, chidi, request } = await announced();
  await chidi.api('PUT /api/messages/:id/confirmation', request);
  await bea.api('PATCH /api/messages/:id', { ...request, body: { content: 'Bring £20' } });
  expect(await unconfirmed(bea, request)).toContain(chidi.id);

  await bea.api('DELETE /api/messages/:id', request);
  await refused(chidi.api('PUT /api/messages/:id/confirmation', request), 'NOT_FOUND');
});

test('an erased person leaves no confirmation behind', async () => {
  const { admin, bea, chidi, request } = await announced();
  await chidi.api('PUT /api/messages/:id/confirmation', request);
  await admin.api('DELETE /api/users/:id', { params: { id: chidi.id } });
  expect((await bea.api('GET /api/messages/:id', request)).message.announcement).toEqual({
    confirmedIds: [],
  });
});
