import { expect, test } from 'vitest';
import { newClub, refused } from '../../testing/index.ts';
import { matchOf } from '../../testing/match-day.ts';
import { change, listed, plan, say, squadOf } from '../../testing/schedule.ts';

const goAway = async (person, body = {}) =>
  (
    await person.api('POST /api/schedule/away', {
      body: { firstDay: '2087-05-07', lastDay: '2087-05-08', ...body },
    })
  ).period;
const comeBack = (person, params) => person.api('DELETE /api/schedule/away/:id', { params });
const answersOf = async (person) =>
  (await listed(person)).map(({ availability }) => availability?.mine?.standing ?? null);
const onDay = (day) => ({
  start: `2087-05-${day}T10:00`,
  end: `2087-05-${day}T11:00`,
  tracksAvailability: true,
});

test('a period answers for its days, frees the place, and yields to a later answer', async () => {
  const club = await newClub();
  const { bea, chidi, dana } = club;
  const { match } = await matchOf(club, { rrule: 'FREQ=DAILY;COUNT=4', capacity: 1 });
  for (const person of [chidi, dana])
    await say(person, 'going', match, { recurrenceId: '2087-05-07T18:00' });
  const period = await goAway(chidi, { note: 'In Spain' });
  expect(await answersOf(chidi)).toEqual([null, 'notGoing', 'notGoing', null]);
  expect((await listed(chidi))[1].availability.mine.note).toBe('In Spain');
  expect(await answersOf(dana)).toEqual([null, 'going', null, null]);

  await say(chidi, 'maybe', match, { recurrenceId: '2087-05-08T18:00' });
  await change(bea, match.id, { kit: 'Red' });
  expect(await answersOf(chidi)).toEqual([null, 'notGoing', 'maybe', null]);
  await refused(comeBack(dana, period), 'NOT_FOUND');
  await comeBack(chidi, period);
  expect(await answersOf(chidi)).toEqual([null, null, 'maybe', null]);
});

test('it reaches events that are made later, move in or out, or belong to a team that is joined', async () => {
  const club = await newClub();
  const { admin, bea, chidi } = club;
  await goAway(chidi);
  const event = await plan(admin, onDay('07'));
  expect(await answersOf(chidi)).toEqual(['notGoing']);
  await change(admin, event.id, onDay('09'));
  expect(await answersOf(chidi)).toEqual([null]);
  await change(admin, event.id, onDay('08'));
  expect(await answersOf(chidi)).toEqual(['notGoing']);

  const team = await squadOf(club, bea);
  await plan(admin, { ...onDay('08'), userGroupIds: [team.id] });
  await admin.api('PATCH /api/user-groups/:id', { params: team, body: { addIds: [chidi.id] } });
  expect(await answersOf(chidi)).toEqual(['notGoing', 'notGoing']);
});

test('of two periods that overlap, the one that is left keeps the answer', async () => {
  const { admin, chidi } = await newClub();
  await plan(admin, onDay('08'));
  const first = await goAway(chidi);
  await goAway(chidi, { firstDay: '2087-05-08', lastDay: '2087-05-20' });
  await comeBack(chidi, first);
  expect(await answersOf(chidi)).toEqual(['notGoing']);
});

test('bad days and other people are refused', async () => {
  const { chidi, dana } = await newClub();
  for (const lastDay of ['2087-05-06', '2089-01-01', '2087-02-30'])
    await refused(goAway(chidi, { lastDay }), 'INVALID_INPUT');
  await refused(goAway(chidi, { userId: dana.id }), 'FORBIDDEN');
});
