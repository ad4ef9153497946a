import { expect, test } from 'vitest';
import { newClub, refused } from '../../testing/index.ts';
import { detailOf, matchOf } from '../../testing/match-day.ts';
import { noticesOf, say } from '../../testing/schedule.ts';

const pick = (person, { id, start }, ...people) =>
  person.api('PUT /api/schedule/events/:id/squad', {
    params: { id },
    body: { recurrenceId: start, userIds: people.map((each) => each.id) },
  });

test('the coach picks from those who are available, and each is told once', async () => {
  const club = await newClub();
  const { admin, bea, chidi, dana } = club;
  const { match } = await matchOf(club);
  await say(dana, 'notGoing', match);
  await refused(pick(bea, match, dana), 'CONFLICT');
  await refused(pick(bea, match, admin), 'INVALID_INPUT');
  await refused(pick(chidi, match, chidi), 'FORBIDDEN');

  await pick(bea, match, chidi);
  await say(dana, 'going', match);
  await pick(bea, match, chidi, dana);
  await pick(bea, match, dana);
  expect((await noticesOf(club, chidi)).slice(1)).toEqual([
    'In the squad: Match',
    'No longer in the squad: Match',
  ]);
  expect((await detailOf(chidi, match)).squad).toEqual([{ userId: dana.id, hasDroppedOut: false }]);
});

test('someone who drops out is marked, and someone who leaves the team is gone and sees no squad', async () => {
  const club = await newClub();
  const { bea, chidi, dana } = club;
  const { teamId, match } = await matchOf(club, { isPrivate: false });
  await pick(bea, match, chidi, dana);
  await say(chidi, 'notGoing', match);
  await bea.api('PATCH /api/user-groups/:id', {
    params: { id: teamId },
    body: { removeIds: [dana.id] },
  });

  expect((await detailOf(bea, match)).squad).toEqual([{ userId: chidi.id, hasDroppedOut: true }]);
  expect((await detailOf(dana, match)).squad).toEqual([]);
});
