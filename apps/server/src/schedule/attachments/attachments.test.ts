import { expect, test } from 'vitest';
import { newClub, refused } from '../../testing/index.ts';
import { detailOf, matchOf } from '../../testing/match-day.ts';
import { change } from '../../testing/schedule.ts';

const upload = async (person) =>
  (await person.api('POST /api/uploads', { file: new File(['4-4-2'], 'plan.txt') })).upload.id;
const attach = (person, { id }, uploadId) =>
  person.api('PUT /api/schedule/events/:id/attachments/:uploadId', { params: { id, uploadId } });

test('a file is for those who see the event, follows a split, and goes with the series', async () => {
  const club = await newClub();
  const { admin, bea, chidi, dana } = club;
  const { teamId, match } = await matchOf(club, { isPrivate: true, rrule: 'FREQ=WEEKLY' });
  await admin.api('PATCH /api/user-groups/:id', {
    params: { id: teamId },
    body: { removeIds: [dana.id] },
  });
  const uploadId = await upload(bea);
  await attach(bea, match, uploadId);
  const later = await change(
    bea,
    match.id,
    { kit: 'Red' },
    { scope: 'following', recurrenceId: '2087-05-13T18:00' },
  );

  const [{ url, name }] = (await detailOf(chidi, later)).attachments;
  expect([name, await (await chidi.fetch(url)).text()]).toEqual(['plan.txt', '4-4-2']);
  expect((await dana.fetch(url)).status).toBe(404);
  expect((await dana.fetch(`/api/uploads/${uploadId}`)).status).toBe(404);

  await bea.api('DELETE /api/schedule/events/:id', { params: { id: match.id } });
  const left = await club.node.platform.database.read(club.tenant.id, ({ db }) =>
    db.selectFrom('uploads').select('id').where('use', '!=', 'discarded').execute(),
  );
  expect(left).toEqual([]);
});

test('only its editors attach, and only their own uploads', async () => {
  const club = await newClub();
  const { match } = await matchOf(club);
  const uploadId = await upload(club.chidi);
  await refused(attach(club.chidi, match, uploadId), 'FORBIDDEN');
  await refused(attach(club.bea, match, uploadId), 'NOT_FOUND');
});
