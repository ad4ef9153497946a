import { loopbackFetch } from '@rookery/stack';
import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { newClub, refused } from '../../testing/index.ts';
import { change, listed, plan, squadOf } from '../../testing/schedule.ts';

const HEADER = 'Event Title,start_date,start_time,event_location,event_type,default_duration';
const clean = `${HEADER}\nDerby,2087-05-18,14:30,Café pitch,Game,1.5\nDrills,2087-05-20,18:00,,Practice,\n`;

function bring(person, content, query = {}) {
  const file = new File([content], 'events');
  return person.api('POST /api/schedule/import', {
    file,
    query: { timeZone: 'Europe/Berlin', ...query },
  });
}

const errorsOf = ({ rows }) => rows.map(({ error }) => error);

test('a preview adds nothing, an import adds its rows, and a repeat adds nothing even after an edit', async () => {
  const { admin, bea } = await newClub();
  await refused(bring(bea, clean), 'FORBIDDEN');
  const preview = await bring(admin, clean, { dryRun: 'true' });
  expect(preview.rows).toMatchObject([
    {
      line: 2,
      title: 'Derby',
      location: 'Café pitch',
      startAt: '2087-05-18T12:30:00.000Z',
      endAt: '2087-05-18T14:00:00.000Z',
      error: null,
    },
    { line: 3, endAt: '2087-05-20T17:00:00.000Z', error: null },
  ]);
  expect(await listed(bea)).toEqual([]);
  await Promise.all([bring(admin, clean), bring(admin, clean)]);
  await change(admin, (await listed(bea))[0].eventId, { start: '2087-05-19T10:00' });
  expect(errorsOf(await bring(admin, clean))).toEqual(Array(2).fill('Already in the schedule.'));
  expect(await listed(bea)).toHaveLength(2);
});

test('a sheet from a German Excel gives the same rows as the clean file', async () => {
  const { admin } = await newClub();
  const german = `${HEADER.replaceAll(',', ';')}\r\nDerby;18.05.2087;14:30;Café pitch;Game;1,5\r\nDrills;20.05.2087;18:00;;Practice;\r\n`;
  const { rows, warnings } = await bring(admin, Buffer.from(german, 'latin1'), { dryRun: 'true' });
  expect(rows).toEqual((await bring(admin, clean, { dryRun: 'true' })).rows);
  expect(warnings).toEqual([expect.stringContaining('Windows-1252')]);
});

test('an ambiguous date is asked about, and a file that is no list of events is refused', async () => {
  const { admin } = await newClub();
  const sheet = `${HEADER}\nDerby,03/04/2087,14:30,,,1\n`;
  await refused(bring(admin, sheet), 'AMBIGUOUS_DATES', /03\/04\/2087/);
  expect((await bring(admin, sheet, { dateOrder: 'mdy' })).rows[0].start).toBe('2087-03-04T14:30');
  await refused(bring(admin, '%PDF-1.7'), 'UNREADABLE_FILE');
  await refused(
    bring(admin, 'BEGIN:VCALENDAR\r\nEND:VCALENDAR\r\n'),
    'UNREADABLE_FILE',
    /no events/,
  );
  await refused(bring(admin, clean, { timeZone: 'Nowhere' }), 'INVALID_INPUT', /Nowhere/);
});

test('each row that is left out has its reason, and the user groups get one line', async () => {
  const club = await newClub();
  const { admin, bea } = club;
  const squad = await squadOf(club, bea);
  await plan(admin, { rrule: 'FREQ=WEEKLY' });
  const lines = [
    'Gala,2087-06-01,19:00,,Party,3',
    'Gala,2087-06-01,19:00,,Party,3',
    'Practice,2087-05-13,18:00,,,',
    'Late,2087-06-02,25:00,,,',
    `${'x'.repeat(201)},2087-06-03,10:00,,,`,
  ];
  const result = await bring(admin, [HEADER, ...lines].join('\n'), { userGroupIds: `${squad.id}` });
  expect(errorsOf(result)).toEqual([
    null,
    'The same as line 2.',
    'Already in the schedule.',
    expect.stringContaining('25:00'),
    'title must be at most 200 characters',
  ]);
  expect(result.warnings).toEqual([expect.stringContaining('"Party"')]);
  expect((await bea.history(squad.groupId)).at(-1).content).toMatch(
    /added 1 event to the schedule/,
  );
});

test('a feed reads the same in ical.js and in another workspace as in the schedule', async () => {
  const [{ admin, bea, url }, other] = await Promise.all([newClub(), newClub()]);
  const { id } = await plan(admin, {
    start: '2087-10-14T18:00',
    end: '2087-10-14T19:00',
    rrule: 'FREQ=WEEKLY;COUNT=5',
    location: 'Hall; upstairs',
  });
  await change(
    admin,
    id,
    { start: '2087-10-22T07:00', title: 'Dawn' },
    { recurrenceId: '2087-10-21T18:00' },
  );
  await admin.api('DELETE /api/schedule/events/:id', {
    params: { id },
    query: { recurrenceId: '2087-11-04T18:00' },
  });
  const { path } = await bea.api('POST /api/schedule/feed');
  const text = await (await loopbackFetch(url + path)).text();
  const brief = (occurrences) =>
    occurrences.map(({ title, startAt, location }) => [title, startAt, location]);

  const series = new ICAL.Event(
    new ICAL.Component(ICAL.parse(text)).getFirstSubcomponent('vevent'),
  );
  const read = [];
  for (let dates = series.iterator(), date = dates.next(); date; date = dates.next()) {
    const { item, startDate } = series.getOccurrenceDetails(date);
    read.push([item.summary, startDate.toJSDate().toISOString(), item.location]);
  }
  expect(read).toHaveLength(4);
  expect(read).toEqual(brief(await listed(bea)));
  await bring(other.admin, text);
  expect(brief(await listed(other.bea))).toEqual(read);
  expect(errorsOf(await bring(admin, text))).toEqual(['Already in the schedule.']);

  const one = await (
    await bea.fetch(`/api/schedule/events/${id}/ics?recurrenceId=2087-10-21T18:00`)
  ).text();
  expect(one).toMatch(/SUMMARY:Dawn/);
  expect(one.slice(one.indexOf('BEGIN:VEVENT'))).not.toMatch(/RRULE/);
});

test('a feed holds only what its owner may see, in their workspace, until it is revoked', async () => {
  const [club, other] = await Promise.all([newClub(), newClub()]);
  const { admin, bea, chidi, url } = club;
  const userGroupIds = [(await squadOf(club, chidi)).id];
  await plan(admin, { title: 'Open day' });
  await plan(admin, { title: 'Their match', userGroupIds });
  await plan(admin, { title: 'Secret', userGroupIds, isPrivate: true });
  const titlesAt = async (address) => {
    const reply = await loopbackFetch(address);
    return reply.ok ? (await reply.text()).match(/(?<=SUMMARY:).*/g) : reply.status;
  };
  const { path } = await bea.api('POST /api/schedule/feed');
  await other.bea.api('POST /api/schedule/feed');
  expect(await bea.api('GET /api/schedule/feed')).toEqual({ path });
  expect(await titlesAt(url + path)).toEqual(['Open day', 'Their match']);
  expect(await titlesAt(`${url}${path}&invited=true`)).toEqual(['Open day']);
  expect(await titlesAt(other.url + path)).toBe(404);

  const renewed = await bea.api('POST /api/schedule/feed');
  expect(await titlesAt(url + path)).toBe(404);
  await bea.api('DELETE /api/schedule/feed');
  expect(await titlesAt(url + renewed.path)).toBe(404);
});
