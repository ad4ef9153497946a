import { expect, test } from 'vitest';
import { readIcs } from './index.ts';

const options = { timeZone: 'Europe/Oslo', maxBytes: 2 ** 20, maxRows: 10 };
const event = (...lines) => ['BEGIN:VEVENT', ...lines, 'END:VEVENT'];
const read = (...parts) =>
  readIcs(Buffer.from(['BEGIN:VCALENDAR', ...parts.flat(), 'END:VCALENDAR'].join('\r\n')), options);
const eventOf = (...lines) => read(event(...lines))[0].event;
const START = 'DTSTART:20270504T180000';

test.each([
  ['DTSTART:2027-05-04T18:00:00.000+01:00', '2027-05-04T19:00', '2027-05-04T19:00'],
  [`${START}\nDTEND:20270504T240000`, '2027-05-04T18:00', '2027-05-05T00:00'],
  [`${START}\nDTEND:\nDURATION:P2H`, '2027-05-04T18:00', '2027-05-04T20:00'],
  [`${START}\nDURATION:PT1.5H`, '2027-05-04T18:00', '2027-05-04T19:30'],
  [`${START}\nDTEND;VALUE=DATE:20270504`, '2027-05-04T18:00', '2027-05-04T18:00'],
  ['DTSTART:20270504Z\nDTEND:20270505T235959', '2027-05-04', '2027-05-06'],
  [
    'DTSTART:20270503T140000Z\nDTEND:20270504T140000Z\nX-MICROSOFT-CDO-ALLDAYEVENT:true',
    '2027-05-04',
    '2027-05-05',
  ],
])('%j runs from %s to %s', (lines, start, end) => {
  expect(eventOf(lines)).toMatchObject({ start, end });
});

test.each([
  ['EST', 'America/New_York'],
  ['BST', 'Europe/London'],
  ['Pacific Daylight Time', 'America/Los_Angeles'],
  ['Romance Standard Time 1', 'Europe/Paris'],
  ['GMT+02:00', 'Etc/GMT-2'],
  ['America/New York', 'America/New_York'],
  ['Europe-Lisbon', 'Europe/Lisbon'],
  ['(UTC-06:00) Central Time (US & Canada)', 'America/Chicago'],
  ['IST', undefined],
])('the zone %s is %s', (tzid, timeZone) => {
  expect(eventOf(`DTSTART;TZID=${tzid}:20270504T180000`)?.timeZone).toBe(timeZone);
});

test.each([
  ['FREQ=WEEKLY;BYHOUR=18;BYMINUTE=0;BYSECOND=0;X-NAME=a;UNTIL=', 'FREQ=WEEKLY'],
  ['FREQ=WEEKLY;COUNT=3;UNTIL=20271231', 'FREQ=WEEKLY;COUNT=3'],
  ['FREQ=WEEKLY;COUNT=30;UNTIL=20270531Z', 'FREQ=WEEKLY;UNTIL=20270531'],
  ['FREQ=DAILY;COUNT=-1\nRRULE:FREQ=DAILY;COUNT=-1', 'FREQ=DAILY'],
  ['FREQ=WEEKLY;UNTIL=20270101', null],
  ['FREQ=DAILY;BYHOUR=9,18', undefined],
])('the rule %j is %s', (rule, rrule) => {
  expect(eventOf(START, `RRULE:${rule}`)?.rrule).toBe(rrule);
});

test.each([
  'DESCRIPTION;ENCODING=QUOTED-PRINTABLE:Bring caf=C3=A9=0D=0Aand =\r\n"cups"',
  'DESCRIPTION:Bring café\nand \\"cups\\"',
  'DESCRIPTION:Bring ca\r\r\n fé\\nand "cups"',
])('%j keeps its text', (line) => {
  expect(eventOf(line, START).description).toBe('Bring café\nand "cups"');
});

test('what a calendar says of itself holds for its events', () => {
  expect(read('METHOD:CANCEL', 'X-WR-TIMEZONE:Europe/Lisbon', event(START))).toMatchObject([
    { event: { start: '2027-05-04T18:00', timeZone: 'Europe/Lisbon', cancelled: true } },
  ]);
  expect(readIcs(Buffer.from(event(START).join('\n')), options)).toMatchObject([{ error: null }]);
});

const series = event(
  'UID:1',
  START,
  'DURATION:PT1H',
  'RRULE:FREQ=WEEKLY;COUNT=6',
  'LOCATION:Hall',
  'EXDATE:20270601T180000',
);

test('a change that gives no times keeps the usual ones, and one without its date stands alone', () => {
  const rows = read(
    series,
    event('UID:1', 'RECURRENCE-ID:20270511T180000', 'STATUS:CANCELLED'),
    event('UID:1', 'RECURRENCE-ID:20270518T180000', 'DTSTART:20270518T190000'),
    event('UID:1', 'RECURRENCE-ID:20270901T180000', 'DTSTART:20270902T180000'),
    event('UID:1', 'RECURRENCE-ID:20270908T180000', START, 'STATUS:CANCELLED'),
  );
  expect(rows[0].event.exceptions).toMatchObject([
    { removed: true },
    { start: '2027-05-11T18:00', end: '2027-05-11T19:00', cancelled: true, location: null },
    { start: '2027-05-18T19:00', end: '2027-05-18T20:00' },
  ]);
  expect(rows.slice(1)).toMatchObject([{ event: { start: '2027-09-02T18:00', rrule: null } }]);
});

test('a change to a date and all that follow starts a second series', () => {
  const rows = read(
    event('UID:1', 'RECURRENCE-ID:20270525T180000', 'DTSTART:20270525T200000', 'LOCATION:Park'),
    series,
    event(
      'UID:1',
      'RECURRENCE-ID;RANGE=THISANDFUTURE:20270518T180000',
      'DTSTART:20270518T170000',
      'LOCATION:Park',
    ),
  );
  expect(rows.map((row) => row.event)).toMatchObject([
    { rrule: 'FREQ=WEEKLY;COUNT=2', location: 'Hall', exceptions: [] },
    {
      start: '2027-05-18T17:00',
      rrule: 'FREQ=WEEKLY;COUNT=4',
      location: 'Park',
      exceptions: [
        { recurrenceId: '2027-06-01T17:00', removed: true },
        { recurrenceId: '2027-05-25T17:00', start: '2027-05-25T20:00' },
      ],
    },
  ]);
});
