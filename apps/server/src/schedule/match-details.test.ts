import { expect, test } from 'vitest';
import { newClub, refused } from '../testing/index.ts';
import { change, listed, plan, practice, squadOf } from '../testing/schedule.ts';
import { nextReminderAt } from './reminder-times.ts';

const match = {
  title: 'League',
  opponent: 'Rovers',
  homeOrAway: 'away',
  kit: 'Blue',
  meetMinutes: 45,
};
const weekly = { ...match, rrule: 'FREQ=WEEKLY;COUNT=3' };
const second = { recurrenceId: '2087-05-13T18:00' };

const lastNotice = async (person) => (await person.api('GET /api/inbox/notices')).notices[0];

test('each date of a series can have its own opponent, or no meeting time', async () => {
  const { admin, bea } = await newClub();
  const { id } = await plan(admin, weekly);
  await change(admin, id, { opponent: 'United', homeOrAway: null, meetMinutes: null }, second);

  expect(await listed(bea)).toMatchObject([
    match,
    { opponent: 'United', homeOrAway: null, meetMinutes: null, kit: 'Blue' },
    match,
  ]);
  expect(await listed(bea, { q: 'united' })).toMatchObject([second]);
  await refused(change(admin, id, { meetMinutes: 0 }), 'INVALID_INPUT');
});

test('a result stays with its date, whatever the scope and when the event begins to repeat', async () => {
  const { admin } = await newClub();
  const { id } = await plan(admin, match);
  await change(admin, id, { result: 'Won 3–1' });
  await change(admin, id, { rrule: weekly.rrule });
  await change(admin, id, { result: 'Lost 0–2' }, { ...second, scope: 'all' });
  await change(admin, id, { kit: 'Red' });

  expect((await listed(admin)).map(({ result }) => result)).toEqual(['Won 3–1', 'Lost 0–2', '']);
});

test('the invited are told of a new meeting time and of the reason for cancelling', async () => {
  const club = await newClub();
  const { admin, bea } = club;
  const { id } = await plan(admin, { ...weekly, userGroupIds: [(await squadOf(club, bea)).id] });
  await change(admin, id, { meetMinutes: 60 }, second);
  expect(await lastNotice(bea)).toMatchObject({
    title: 'New meeting time: League',
    body: 'Tue 13 May, 18:00 · Meet at 17:00',
  });

  await change(admin, id, { cancelled: true, cancelReason: 'Frozen pitch' }, second);
  expect((await lastNotice(bea)).body).toBe('Tue 13 May, 18:00 · Frozen pitch');
  expect((await listed(bea)).map((each) => each.cancelReason)).toEqual(['', 'Frozen pitch', '']);

  await change(admin, id, { cancelled: false }, second);
  await change(admin, id, { cancelled: true }, second);
  expect((await listed(bea))[1]).toMatchObject({ cancelled: true, cancelReason: '' });
});

test('the reminder counts back from the meeting time', () => {
  const event = {
    ...practice,
    ...match,
    exceptions: [],
    reminderMinutes: 120,
    deadlineMinutes: null,
  };
  expect(nextReminderAt(event, 0)).toEqual(new Date('2087-05-06T13:15Z'));
});

test('a calendar app gets the details in the description', async () => {
  const { admin } = await newClub();
  const { id } = await plan(admin, match);
  const file = await admin.fetch(`/api/schedule/events/${id}/ics`);
  expect(await file.text()).toContain(
    'DESCRIPTION:Away against Rovers\\nMeet at 17:15\\nKit: Blue',
  );
});
