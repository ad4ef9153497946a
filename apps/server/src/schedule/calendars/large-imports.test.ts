import { expect, test } from 'vitest';
import { newClub } from '../../testing/index.ts';
import { say } from '../../testing/schedule.ts';

const began = Date.now();
const dayIn = (days) => new Date(began + days * 86_400_000).toISOString().slice(0, 10);
const range = { from: `${dayIn(0)}T00:00:00Z`, to: `${dayIn(400)}T00:00:00Z` };

function bring(person, lines) {
  const query = { timeZone: 'UTC', tracksAvailability: 'true' };
  return person.api('POST /api/schedule/import', {
    file: new File([lines.join('\n')], 'a'),
    query,
  });
}

test('of many events in no order, the list has all and the pending screen the soonest', async () => {
  const { admin, bea } = await newClub();
  const games = Array.from({ length: 1100 }, (_, at) => ({
    title: `Game ${at}`,
    day: dayIn(3 + ((at * 37) % 200)),
  }));
  await bring(admin, ['title,date', ...games.map(({ title, day }) => `${title},${day}`)]);
  const inOrder = games.toSorted((a, b) => a.day.localeCompare(b.day)).map(({ title }) => title);

  const { occurrences } = await bea.api('GET /api/schedule/occurrences', { query: range });
  expect(occurrences.map(({ title }) => title)).toEqual(inOrder);

  await say(bea, 'going', { id: occurrences[0].eventId, start: occurrences[0].recurrenceId });
  const pending = await bea.api('GET /api/schedule/pending');
  expect(pending.occurrences.map(({ title }) => title)).toEqual(inOrder.slice(1, 501));
});

test("a calendar's added dates, newest versions and cleared places reach the schedule, once", async () => {
  const { admin } = await newClub();
  const at = (days) => `${dayIn(days).replaceAll('-', '')}T180000`;
  const event = (uid, ...lines) => ['BEGIN:VEVENT', `UID:${uid}`, ...lines, 'END:VEVENT'];
  const file = [
    'BEGIN:VCALENDAR',
    ...event(
      'a',
      'SUMMARY:Practice',
      'LOCATION:Park',
      `DTSTART:${at(7)}`,
      'RRULE:FREQ=WEEKLY;COUNT=2',
      `RDATE:${at(16)}`,
    ),
    ...event('a', 'SUMMARY:Call', `RECURRENCE-ID:${at(14)}`, `DTSTART:${at(14)}`),
    ...event('b', 'SUMMARY:Match', 'SEQUENCE:1', `DTSTART:${at(21)}`),
    ...event('b', 'SUMMARY:Match', `DTSTART:${at(20)}`),
    'END:VCALENDAR',
  ];
  await bring(admin, file);
  await bring(admin, file);

  const { occurrences } = await admin.api('GET /api/schedule/occurrences', { query: range });
  expect(
    occurrences.map(({ title, location, start }) => [title, location, start.slice(0, 10)]),
  ).toEqual([
    ['Practice', 'Park', dayIn(7)],
    ['Call', '', dayIn(14)],
    ['Practice', 'Park', dayIn(16)],
    ['Match', '', dayIn(21)],
  ]);
});
