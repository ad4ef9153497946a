import { expect, test } from 'vitest';
import { newClub, refused } from '../../testing/index.ts';
import { matchOf } from '../../testing/match-day.ts';
import { change, plan, say, squadOf } from '../../testing/schedule.ts';

const sheet = (person, { id, start }, recurrenceId = start) =>
  person.api('GET /api/schedule/events/:id/attendance', {
    params: { id },
    query: { recurrenceId },
  });
const mark = (person, { id, start }, marks, recurrenceId = start) =>
  person.api('PUT /api/schedule/events/:id/attendance', {
    params: { id },
    body: { recurrenceId, entries: marks.map(([who, mark]) => ({ userId: who.id, mark })) },
  });
const marksIn = ({ entries }) =>
  Object.fromEntries(entries.map(({ userId, mark }) => [userId, mark]));
const year = { firstDay: '2087-01-01', lastDay: '2087-12-31' };
const none = { present: 0, late: 0, excused: 0, absent: 0 };

test('the answers fill in the attendance until the coach saves it', async () => {
  const club = await newClub();
  const { admin, bea, chidi, dana } = club;
  const { match } = await matchOf(club);
  await say(chidi, 'going', match);
  await say(dana, 'notGoing', match);
  expect(marksIn(await sheet(bea, match))).toEqual({
    [bea.id]: null,
    [chidi.id]: 'present',
    [dana.id]: 'excused',
  });

  await mark(bea, match, [
    [chidi, 'late'],
    [dana, 'excused'],
  ]);
  await say(dana, 'going', match);
  expect(marksIn(await sheet(bea, match))).toEqual({
    [bea.id]: null,
    [chidi.id]: 'late',
    [dana.id]: 'excused',
  });
  await refused(mark(chidi, match, [[chidi, 'present']]), 'FORBIDDEN');
  await refused(mark(bea, match, [[admin, 'present']]), 'INVALID_INPUT');
});

test('totals follow a series that moves and splits, and leave out cancelled dates', async () => {
  const club = await newClub();
  const { bea, chidi, dana } = club;
  const { teamId, match } = await matchOf(club, { title: '=Match', rrule: 'FREQ=DAILY;COUNT=4' });
  for (const day of ['06', '07', '08']) {
    await mark(
      bea,
      match,
      [
        [chidi, 'present'],
        [dana, day === '06' ? 'late' : 'absent'],
      ],
      `2087-05-${day}T18:00`,
    );
  }
  await change(
    bea,
    match.id,
    { start: '2087-05-07T19:00' },
    { scope: 'following', recurrenceId: '2087-05-07T18:00' },
  ).then(({ id }) => change(bea, id, { cancelled: true }, { recurrenceId: '2087-05-08T19:00' }));

  const query = { ...year, userGroupId: teamId };
  const { dates, players } = await bea.api('GET /api/schedule/attendance', { query });
  expect(dates.map(({ start }) => start)).toEqual(['2087-05-06T18:00', '2087-05-07T19:00']);
  expect(players).toHaveLength(2);
  expect(players).toContainEqual({ userId: chidi.id, counts: { ...none, present: 2 } });
  expect(players).toContainEqual({ userId: dana.id, counts: { ...none, late: 1, absent: 1 } });

  const csv = await (
    await bea.fetch(`/api/schedule/attendance/export?${new URLSearchParams(query)}`)
  ).text();
  expect(csv).toContain(
    'Present,Late,Excused,Absent,2087-05-06 18:00 =Match,2087-05-07 19:00 =Match',
  );
  expect(csv).toContain('Dana,0,1,0,1,late,absent');
});

test("a coach sees no other team's players, also at a shared event", async () => {
  const club = await newClub();
  const { admin, bea, chidi } = club;
  const { teamId } = await matchOf(club);
  const other = await squadOf(club, admin);
  const shared = await plan(admin, { userGroupIds: [teamId, other.id] });
  await mark(admin, shared, [
    [admin, 'present'],
    [chidi, 'late'],
  ]);

  const totals = (userGroupId) =>
    bea.api('GET /api/schedule/attendance', { query: { ...year, userGroupId } });
  expect((await totals(teamId)).players.map(({ userId }) => userId)).toEqual([chidi.id]);
  await refused(totals(other.id), 'FORBIDDEN');
  await refused(totals(undefined), 'FORBIDDEN');
  await refused(sheet(bea, shared), 'FORBIDDEN');
});
