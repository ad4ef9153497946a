import { addDays } from '@rookery/calendar';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newClub, refused } from '../testing/index.ts';
import { change, listed, noticesOf, plan, say, squadOf } from '../testing/schedule.ts';

const fourWeeks = { rrule: 'FREQ=WEEKLY;COUNT=4', tracksAvailability: true };
const [first, second, third, fourth] = ['06', '13', '20', '27'].map(
  (day) => `2087-05-${day}T18:00`,
);

async function seenBy(person) {
  return (await listed(person)).map(
    ({ start, availability }) => `${start.slice(5)} ${availability.mine?.standing ?? '-'}`,
  );
}

test('a moved date shows once, at its new time, with its answers', async () => {
  const { admin, bea } = await newClub();
  const event = await plan(admin, fourWeeks);
  await say(bea, 'going', event, { recurrenceId: second });
  await change(
    admin,
    event.id,
    { start: '2087-08-01T09:15' },
    { scope: 'this', recurrenceId: second },
  );
  expect(await seenBy(bea)).toEqual([
    '05-06T18:00 -',
    '05-20T18:00 -',
    '05-27T18:00 -',
    '08-01T09:15 going',
  ]);
  expect(await listed(bea, { from: '2087-08-01T00:00:00Z' })).toMatchObject([
    { recurrenceId: second, end: '2087-08-01T10:45' },
  ]);
});

test('one date can be moved in another zone, and cannot take what holds for the series', async () => {
  const { admin } = await newClub();
  const { id } = await plan(admin, fourWeeks);
  const target = { scope: 'this', recurrenceId: first };
  await change(admin, id, { start: '2087-05-06T12:00', timeZone: 'UTC', ...fourWeeks }, target);
  expect((await listed(admin))[0]).toMatchObject({ startAt: '2087-05-06T12:00:00.000Z' });
  await refused(change(admin, id, { isPrivate: true }, target), 'INVALID_INPUT', /isPrivate/);
  await refused(change(admin, id, {}, { scope: 'this' }), 'INVALID_INPUT', /recurrenceId/);
  await refused(change(admin, id, {}, { recurrenceId: '2087-05-07T18:00' }), 'NOT_FOUND');
});

test('editing all from a later date keeps the earlier dates and every answer', async () => {
  const { admin, bea } = await newClub();
  const event = await plan(admin, fourWeeks);
  await say(bea, 'maybe', event);
  await say(bea, 'going', event, { recurrenceId: third });
  await change(
    admin,
    event.id,
    { start: '2087-05-21T19:00' },
    { scope: 'all', recurrenceId: third },
  );
  expect(await seenBy(bea)).toEqual([
    '05-07T19:00 maybe',
    '05-14T19:00 -',
    '05-21T19:00 going',
    '05-28T19:00 -',
  ]);
});

test('a new time for all, set from a date that was moved, leaves the others on their days', async () => {
  const { admin } = await newClub();
  const { id } = await plan(admin, { rrule: 'FREQ=WEEKLY;COUNT=3' });
  await change(admin, id, { start: '2087-05-15T18:00' }, { scope: 'this', recurrenceId: second });
  await change(admin, id, { start: '2087-05-15T19:00' }, { scope: 'all', recurrenceId: second });
  expect((await listed(admin)).map(({ start }) => start)).toEqual([
    '2087-05-06T19:00',
    '2087-05-15T19:00',
    '2087-05-20T19:00',
  ]);
});

test('splitting keeps the count, the exceptions and the answers, and old links follow', async () => {
  const { admin, bea } = await newClub();
  const event = await plan(admin, fourWeeks);
  await say(bea, 'maybe', event);
  await say(bea, 'going', event, { recurrenceId: fourth });
  await change(admin, event.id, { location: 'Hall' }, { scope: 'this', recurrenceId: fourth });
  const later = await change(
    admin,
    event.id,
    { start: '2087-05-20T17:00', title: 'Early', rrule: fourWeeks.rrule },
    { scope: 'following', recurrenceId: third },
  );

  expect(await seenBy(bea)).toEqual([
    '05-06T18:00 maybe',
    '05-13T18:00 -',
    '05-20T17:00 -',
    '05-27T17:00 going',
  ]);
  expect((await listed(bea)).map(({ title }) => title)).toEqual([
    'Practice',
    'Practice',
    'Early',
    'Early',
  ]);
  const linked = await bea.api('GET /api/schedule/events/:id', {
    params: { id: event.id },
    query: { recurrenceId: fourth },
  });
  expect(linked.occurrence).toMatchObject({ eventId: later.id, location: 'Hall' });
});

test('deleting applies to this date, the following ones or all', async () => {
  const { admin, bea } = await newClub();
  const event = await plan(admin, fourWeeks);
  const remove = (query) =>
    admin.api('DELETE /api/schedule/events/:id', { params: { id: event.id }, query });
  await say(bea, 'going', event, { recurrenceId: second });
  await say(bea, 'going', event, { recurrenceId: fourth });
  await remove({ scope: 'this', recurrenceId: first });
  await remove({ scope: 'following', recurrenceId: fourth });
  await change(admin, event.id, { rrule: fourWeeks.rrule });
  expect(await seenBy(bea)).toEqual(['05-13T18:00 going', '05-20T18:00 -', '05-27T18:00 -']);
  await remove({ scope: 'all' });
  expect(await listed(bea)).toEqual([]);
});

test('cancelled dates stay visible, and can be restored', async () => {
  const { admin } = await newClub();
  const { id } = await plan(admin, fourWeeks);
  const cancelled = async () => (await listed(admin)).map((each) => each.cancelled);
  const later = await change(
    admin,
    id,
    { cancelled: true },
    { scope: 'following', recurrenceId: third },
  );
  expect(await cancelled()).toEqual([false, false, true, true]);
  await change(admin, later.id, { cancelled: false }, { scope: 'this', recurrenceId: fourth });
  expect(await cancelled()).toEqual([false, false, true, false]);
  await change(admin, later.id, { cancelled: false });
  expect(await cancelled()).toEqual([false, false, false, false]);
});

test('of two managers who save the same version, the second is told', async () => {
  const { admin } = await newClub();
  const { id, version } = await plan(admin);
  const saves = await Promise.allSettled(
    ['A', 'B'].map((title) => change(admin, id, { title }, { version })),
  );
  expect(saves.flatMap(({ reason }) => reason?.code ?? [])).toEqual(['EDIT_CONFLICT']);
  expect((await listed(admin))[0].title).toBe(saves.find(({ value }) => value).value.title);
});

test('no run of moves and splits loses, doubles or mixes up a date and its answer', async () => {
  const { admin, bea } = await newClub({ mirrors: false });
  const edit = fc.record({
    at: fc.nat(4),
    scope: fc.constantFrom('this', 'following', 'all'),
    days: fc.integer({ min: -2, max: 2 }),
    time: fc.constantFrom('02:30', '18:00', '23:45'),
  });
  let run = 0;
  const property = fc.asyncProperty(
    fc.array(edit, { maxLength: 4, size: 'max' }),
    async (edits) => {
      const q = `"run${run++}"`;
      const { id } = await plan(admin, { ...fourWeeks, title: q, rrule: 'FREQ=WEEKLY;COUNT=5' });
      const answers = (await listed(bea, { q })).map(({ recurrenceId }, n) => ({
        eventId: id,
        recurrenceId,
        status: 'going',
        note: `${n}`,
      }));
      await bea.api('PUT /api/schedule/answers', { body: { answers } });
      for (const { at, scope, days, time } of edits) {
        const { eventId, recurrenceId, start: was } = (await listed(bea, { q }))[at];
        const start = `${addDays(was.slice(0, 10), days)}T${time}`;
        await change(admin, eventId, { start }, { scope, recurrenceId });
      }
      const notes = (await listed(bea, { q })).map(({ availability }) => availability.mine?.note);
      expect(notes.toSorted()).toEqual(['0', '1', '2', '3', '4']);
    },
  );
  await fc.assert(property, { seed: 5545, numRuns: 15 });
});

test('calling off, restoring and deleting reach across an earlier split', async () => {
  const { admin } = await newClub();
  const { id } = await plan(admin, fourWeeks);
  const cancelled = async () => (await listed(admin)).map((each) => each.cancelled);
  await change(admin, id, { location: 'Hall' }, { scope: 'following', recurrenceId: fourth });
  const query = { scope: 'following', recurrenceId: second };
  const middle = await change(admin, id, { cancelled: true }, query);
  expect(await cancelled()).toEqual([false, true, true, true]);
  await change(admin, middle.id, { cancelled: false });
  expect(await cancelled()).toEqual([false, false, false, false]);
  await admin.api('DELETE /api/schedule/events/:id', { params: middle, query });
  expect(await cancelled()).toEqual([false]);
});

test('restoring all brings back dates that were called off singly, unless the series was off too', async () => {
  const { admin } = await newClub();
  const { id } = await plan(admin, fourWeeks);
  const cancelled = async () => (await listed(admin)).map((each) => each.cancelled);
  for (const recurrenceId of [second, third])
    await change(admin, id, { cancelled: true }, { recurrenceId });
  for (const isOff of [true, false, false]) await change(admin, id, { cancelled: isOff });
  expect(await cancelled()).toEqual([false, true, true, false]);
  await change(admin, id, { cancelled: false }, { scope: 'all', recurrenceId: second });
  expect(await cancelled()).toEqual([false, false, false, false]);
});

test('a new repeat cannot take past dates with their answers, though a deletion can', async () => {
  const { admin } = await newClub();
  const { id } = await plan(admin, { ...fourWeeks, rrule: 'FREQ=WEEKLY;BYDAY=TU,TH' });
  const begun = await change(admin, id, { start: '2021-05-04T18:00' });
  const held = { recurrenceId: '2021-05-06T18:00' };
  await say(admin, 'going', begun, held);

  const tuesdays = (scope) =>
    change(admin, id, { rrule: 'FREQ=WEEKLY;BYDAY=TU' }, { scope, recurrenceId: first });
  await refused(tuesdays('all'), 'CONFLICT', /this and following/);
  await tuesdays('following');
  const week = { from: '2021-05-03T00:00:00Z', to: '2021-05-10T00:00:00Z' };
  expect(await listed(admin, week)).toMatchObject([
    {},
    { availability: { mine: { standing: 'going' } } },
  ]);
  await admin.api('DELETE /api/schedule/events/:id', { params: { id }, query: held });
  expect(await listed(admin, week)).toHaveLength(1);
});

test('a date that no longer repeats is deleted alone', async () => {
  const { admin } = await newClub();
  const { id } = await plan(admin, fourWeeks);
  const last = await change(
    admin,
    id,
    { rrule: null },
    { scope: 'following', recurrenceId: fourth },
  );
  await admin.api('DELETE /api/schedule/events/:id', { params: last });
  expect(await listed(admin)).toHaveLength(3);
});

test('people are told what an edit means for them, even one made from a cancelled date', async () => {
  const club = await newClub();
  const { admin, bea, chidi, dana } = club;
  const [older, younger] = [await squadOf(club, bea, dana), await squadOf(club, chidi, dana)];
  const { id } = await plan(admin, { ...fourWeeks, userGroupIds: [older.id] });
  await change(admin, id, { cancelled: true }, { recurrenceId: first });
  await change(admin, id, { start: '2087-05-06T19:00' }, { scope: 'all', recurrenceId: first });
  await change(admin, id, { rrule: 'FREQ=WEEKLY;COUNT=6' });
  await change(admin, id, { userGroupIds: [younger.id] });

  const leads = async (person) =>
    (await noticesOf(club, person)).map((title) => title.split(':')[0]);
  const shared = ['New event', 'Cancelled', 'Moved', 'New dates'];
  expect(await leads(bea)).toEqual([...shared, 'No longer invited']);
  expect(await leads(dana)).toEqual([...shared, 'New event']);
  expect((await bea.history(older.groupId)).at(-1).content).toContain(
    'took this group off “Practice”',
  );
});

test('a new repeat for the following dates keeps the count, and a new place for all reaches them', async () => {
  const { admin } = await newClub();
  const { id } = await plan(admin, fourWeeks);
  await change(
    admin,
    id,
    { rrule: 'FREQ=DAILY;COUNT=4' },
    { scope: 'following', recurrenceId: third },
  );
  await change(admin, id, { location: 'Hall', start: '2087-05-06T19:00' });
  expect(
    (await listed(admin)).map(({ start, location }) => `${start.slice(5)} ${location}`),
  ).toEqual(['05-06T19:00 Hall', '05-13T19:00 Hall', '05-20T18:00 Hall', '05-21T18:00 Hall']);
});

test('a scope that is sent in the body is refused, and not taken for all', async () => {
  const { admin } = await newClub();
  const params = await plan(admin, fourWeeks);
  const body = { title: 'Drills', scope: 'this', recurrenceId: second };
  for (const method of ['PATCH', 'DELETE']) {
    const call = admin.api(`${method} /api/schedule/events/:id`, { params, body });
    await refused(call, 'INVALID_INPUT', /scope goes in the query/);
  }
  expect((await listed(admin)).map(({ title }) => title)).toEqual(Array(4).fill('Practice'));
});

test('an edit that crosses a split leaves the other part its own groups and changed dates', async () => {
  const club = await newClub();
  const { admin, bea, chidi, dana } = club;
  const [players, parents, coaches] = [
    await squadOf(club, bea),
    await squadOf(club, chidi),
    await squadOf(club, dana),
  ].map(({ id }) => id);
  const { id } = await plan(admin, { ...fourWeeks, userGroupIds: [players] });
  const later = await change(
    admin,
    id,
    { userGroupIds: [players, parents] },
    { scope: 'following', recurrenceId: third },
  );
  await change(admin, later.id, { location: 'Away' }, { recurrenceId: third });
  await change(admin, id, { location: 'Hall', userGroupIds: [players, coaches] });

  expect((await listed(admin)).map(({ location }) => location)).toEqual([
    'Hall',
    'Hall',
    'Away',
    'Hall',
  ]);
  const { event } = await admin.api('GET /api/schedule/events/:id', {
    params: later,
    query: { recurrenceId: third },
  });
  expect(event.userGroupIds.toSorted()).toEqual([players, parents].toSorted());
});

test('an event can be sent back as it was read, unless it has changed since', async () => {
  const { admin } = await newClub();
  const read = await plan(admin, fourWeeks);
  expect(await change(admin, read.id, { ...read, title: 'Drills' })).toMatchObject({
    title: 'Drills',
  });
  await refused(change(admin, read.id, read), 'EDIT_CONFLICT');
});
