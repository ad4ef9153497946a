import { expect, test } from 'vitest';
import { newClub, refused } from '../testing/index.ts';
import { change, inMinutes, listed, noticesOf, plan, squadOf } from '../testing/schedule.ts';

const startsOf = (occurrences) => occurrences.map(({ startAt }) => startAt);

test('a daily event keeps its time on the wall when the clocks change', async () => {
  const { admin } = await newClub();
  await plan(admin, {
    start: '2088-10-30T21:00',
    end: '2088-10-30T22:00',
    rrule: 'FREQ=DAILY;COUNT=2',
  });
  await plan(admin, {
    start: '2088-03-13T02:30',
    end: '2088-03-13T03:30',
    timeZone: 'America/New_York',
    rrule: 'RRULE:FREQ=DAILY;COUNT=3',
  });
  expect(startsOf(await listed(admin, { to: '2089-01-01T00:00:00Z' }))).toEqual([
    '2088-03-13T07:30:00.000Z',
    '2088-03-14T07:30:00.000Z',
    '2088-03-15T06:30:00.000Z',
    '2088-10-30T19:00:00.000Z',
    '2088-10-31T20:00:00.000Z',
  ]);
});

test("an all-day event is on its own day only, in every viewer's zone", async () => {
  const { admin, bea } = await newClub();
  await plan(admin, { start: '2088-11-07', end: '2088-11-08', timeZone: 'America/New_York' });
  const zones = { 'Pacific/Kiritimati': '+14:00', 'Pacific/Pago_Pago': '-11:00', UTC: 'Z' };
  for (const [timeZone, offset] of Object.entries(zones)) {
    const midnight = (day) => `2088-11-0${day}T00:00:00${offset}`;
    const days = await Promise.all(
      [6, 7, 8].map((day) => listed(bea, { from: midnight(day), to: midnight(day + 1), timeZone })),
    );
    expect(days.map((day) => day.length)).toEqual([0, 1, 0]);
  }
});

test('a range holds its own occurrences and nothing else, however endless the rule', async () => {
  const { admin } = await newClub();
  await plan(admin, { rrule: 'FREQ=WEEKLY' });
  await plan(admin, { rrule: 'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30' });
  await plan(admin, { rrule: 'FREQ=YEARLY;COUNT=9000000000000' });
  expect(await listed(admin, { from: '2087-05-07T00:00:00Z', to: '2087-05-13T00:00:00Z' })).toEqual(
    [],
  );
  expect(
    await listed(admin, { from: '9000-01-01T00:00:00Z', to: '9000-01-15T00:00:00Z' }),
  ).toHaveLength(2);
  await refused(listed(admin, { to: '2089-02-01T00:00:00Z' }), 'INVALID_INPUT', /2 years/);
  for (const year of ['0000', '9999']) {
    expect(
      await listed(admin, { from: `${year}-12-31T00:00:00Z`, to: `${year}-12-31T23:59:59Z` }),
    ).toEqual([]);
  }
});

test.for([
  [{ rrule: 'FREQ=SECONDLY' }, /FREQ=SECONDLY/],
  [{ rrule: 'FREQ=DAILY;BYHOUR=3' }, /BYHOUR/],
  [{ timeZone: 'Mars/Olympus' }, /Mars\/Olympus/],
  [{ start: '2087-02-30T10:00' }, /2087-02-30/],
  [{ end: '2087-05-06T17:00' }, /ends before it starts/],
  [{ title: 'a\u0000b' }, /title must not contain control/],
  [inMinutes(-5), /in the past/],
])('a new event with %j is refused by name', async ([fields, message]) => {
  const { admin } = await newClub({ mirrors: false });
  await refused(plan(admin, fields), 'INVALID_INPUT', message);
});

test('a member schedules private events for their own user groups, and changes only those', async () => {
  const club = await newClub();
  const { admin, bea, chidi } = club;
  const [own, other] = [await squadOf(club, bea, chidi), await squadOf(club, chidi)];
  await refused(plan(bea), 'FORBIDDEN');
  await refused(plan(bea, { userGroupIds: [own.id], isPrivate: false }), 'FORBIDDEN');
  await refused(plan(bea, { userGroupIds: [own.id, other.id] }), 'FORBIDDEN');
  await refused(plan(admin, { userGroupIds: [999_999] }), 'NOT_FOUND');
  const { id, isPrivate } = await plan(bea, { userGroupIds: [own.id] });
  expect(isPrivate).toBe(true);
  await refused(change(bea, id, { isPrivate: false }), 'FORBIDDEN');
  await refused(change(chidi, id, { title: 'Mine now' }), 'FORBIDDEN');
  await refused(chidi.api('DELETE /api/schedule/events/:id', { params: { id } }), 'FORBIDDEN');
  expect(await change(bea, id, { start: '2020-01-01T10:07' })).toMatchObject({
    end: '2020-01-01T11:37',
  });
});

test('a maker who has left the user group can no longer reach it through their event', async () => {
  const club = await newClub();
  const { admin, bea, chidi } = club;
  const squad = await squadOf(club, bea, chidi);
  const params = await plan(bea, { userGroupIds: [squad.id] });
  await admin.api('PATCH /api/user-groups/:id', { params: squad, body: { removeIds: [bea.id] } });
  await refused(change(bea, params.id, { title: 'Hello again', cancelled: true }), 'FORBIDDEN');
  await refused(bea.api('DELETE /api/schedule/events/:id', { params }), 'FORBIDDEN');
  expect((await bea.api('GET /api/schedule/events/:id', { params })).canEdit).toBe(false);
});

test('a range can be given without seconds, and with an offset', async () => {
  const { admin } = await newClub({ mirrors: false });
  await plan(admin);
  const range = { from: '2087-05-06T16:00Z', to: '2087-05-06T18:01+02:00' };
  expect(startsOf(await listed(admin, range))).toEqual(['2087-05-06T16:00:00.000Z']);
  await refused(listed(admin, { from: '2087-05-06' }), 'INVALID_INPUT', /^from must be an instant/);
});

test('an outsider learns nothing of a private event, live, replayed or by asking', async () => {
  const club = await newClub();
  const { admin, bea, dana } = club;
  const squad = await squadOf(club, bea);
  const { cursor } = await dana.api('GET /api/sync');
  const [inside, outside] = [await bea.listen(), await dana.listen()];
  const { id, start } = await plan(admin, {
    userGroupIds: [squad.id],
    isPrivate: true,
    tracksAvailability: true,
  });
  const answers = [{ eventId: id, recurrenceId: start, status: 'going' }];
  await bea.api('PUT /api/schedule/answers', { body: { answers } });
  await change(admin, id, { cancelled: true });

  const replayed = await dana.listen(cursor);
  await Promise.all([inside, outside, replayed].map(club.caughtUp));
  expect(inside.dataOf('schedule:changed')).toHaveLength(2);
  expect(inside.dataOf('availability:changed')).toEqual([{ eventId: id }]);
  for (const { events } of [outside, replayed]) {
    expect(events.filter(({ type }) => type !== 'workspace:updated')).toEqual([]);
  }
  expect(await listed(dana)).toEqual([]);
  for (const path of ['', '/ics', `/availability?recurrenceId=${start}`]) {
    expect((await dana.fetch(`/api/schedule/events/${id}${path}`)).status).toBe(404);
  }
  await refused(change(dana, id, { title: 'x' }), 'NOT_FOUND');
  await refused(dana.api('PUT /api/schedule/answers', { body: { answers } }), 'NOT_FOUND');
});

test('scheduling, moving and cancelling each post a card and a notice, and a new title neither', async () => {
  const club = await newClub();
  const { admin, bea, dana } = club;
  const squad = await squadOf(club, bea);
  const { id, start } = await plan(admin, { userGroupIds: [squad.id], rrule: 'FREQ=WEEKLY' });
  await change(admin, id, { start: '2087-05-07T18:00' }, { scope: 'this', recurrenceId: start });
  await change(admin, id, { title: 'Drills' });
  await change(admin, id, { cancelled: true }, { scope: 'this', recurrenceId: start });

  const cards = (await bea.history(squad.groupId)).filter(({ card }) => card);
  expect(cards.map(({ content, card }) => [content, card])).toEqual([
    [`<@${admin.id}> scheduled “Practice”`, { eventId: id }],
    [`<@${admin.id}> moved “Practice”`, { eventId: id, recurrenceId: start }],
    [`<@${admin.id}> cancelled “Drills”`, { eventId: id, recurrenceId: start }],
  ]);
  expect(await noticesOf(club, bea)).toEqual([
    'New event: Practice',
    'Moved: Practice',
    'Cancelled: Drills',
  ]);
  expect(await noticesOf(club, dana)).toEqual([]);
  expect((await listed(bea)).slice(0, 2)).toMatchObject([
    { cancelled: true },
    { cancelled: false },
  ]);
});

test('keywords match the start of a word, or quoted a whole one, in title, place and description', async () => {
  const { admin } = await newClub();
  await plan(admin, { title: 'Mountain run' });
  await plan(admin, { title: 'Ride', location: 'Mount Pleasant' });
  await plan(admin, { title: 'Talk', description: 'Of paramount importance. Привет!' });
  const titles = async (q) => (await listed(admin, { q })).map(({ title }) => title);
  expect(await titles('mount')).toEqual(['Mountain run', 'Ride']);
  expect(await titles('"mount"')).toEqual(['Ride']);
  expect(await titles('прив')).toEqual(['Talk']);
});

test('a tenant starts with three types, and the events of a deleted type get the default', async () => {
  const { admin, bea } = await newClub();
  const { types } = await bea.api('GET /api/schedule/types');
  expect(types).toMatchObject([
    { name: 'Event', minutes: 60, isDefault: true },
    { name: 'Game', minutes: 180 },
    { name: 'Practice', minutes: 60 },
  ]);
  const [event, game, drill] = types.map(({ id }) => ({ params: { id } }));
  const body = { name: 'game', colour: '#112233', minutes: 30 };
  await refused(admin.api('POST /api/schedule/types', { body }), 'CONFLICT');
  await refused(admin.api('DELETE /api/schedule/types/:id', event), 'FORBIDDEN');
  await refused(
    admin.api('PATCH /api/schedule/types/:id', { ...event, body: { name: 'x' } }),
    'FORBIDDEN',
  );

  const { id, start } = await plan(admin, { typeId: drill.params.id, rrule: 'FREQ=DAILY;COUNT=2' });
  await change(admin, id, { typeId: game.params.id }, { recurrenceId: start });
  expect((await listed(bea)).map(({ typeId }) => typeId)).toEqual([
    game.params.id,
    drill.params.id,
  ]);
  await admin.api('DELETE /api/schedule/types/:id', game);
  await admin.api('DELETE /api/schedule/types/:id', drill);
  expect((await listed(bea)).map(({ typeId }) => typeId)).toEqual([
    event.params.id,
    event.params.id,
  ]);
});
