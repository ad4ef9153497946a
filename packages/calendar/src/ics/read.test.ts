import { expect, test } from 'vitest';
import { isIcs, readIcs } from './index.ts';

const options = { timeZone: 'America/Chicago', maxBytes: 2 ** 20, maxRows: 10 };
const event = (...lines) => ['BEGIN:VEVENT', ...lines, 'END:VEVENT'];
const file = (...parts) => ['BEGIN:VCALENDAR', ...parts.flat(), 'END:VCALENDAR'].join('\r\n');
const read = (...parts) => readIcs(Buffer.from(file(...parts)), options);

test('a series comes with its removed and changed dates, in whatever order and zone', () => {
  const rows = read(
    event(
      'UID:1',
      'RECURRENCE-ID:20270511T160000Z',
      'DTSTART:20270512T170000Z',
      'DURATION:PT1H',
      'SUMMARY:Away',
    ),
    event(
      'UID:1',
      'DTSTART;TZID=Europe/Berlin:20270504T180000',
      'DTEND;TZID=Europe/Berlin:20270504T193000',
      'RRULE:FREQ=WEEKLY;WKST=SU;BYDAY=TU',
      'EXDATE;TZID=Europe/Berlin:20270518T180000,20270525T180000',
      'SUMMARY;LANGUAGE=en:Practice\\, U12',
      'BEGIN:VALARM',
      'DESCRIPTION:Reminder',
      'END:VALARM',
    ),
  );
  expect(rows).toMatchObject([{ line: 9, title: 'Practice, U12', error: null }]);
  expect(rows[0].event).toMatchObject({
    description: null,
    exceptions: [
      { recurrenceId: '2027-05-18T18:00', removed: true },
      { recurrenceId: '2027-05-25T18:00', removed: true },
      {
        recurrenceId: '2027-05-11T18:00',
        start: '2027-05-12T19:00',
        end: '2027-05-12T20:00',
        title: 'Away',
      },
    ],
  });
});

test.each([
  ['DTSTART;TZID="W. Europe Standard Time":20270508T143000', '2027-05-08T14:30', 'Europe/Berlin'],
  [
    'DTSTART;TZID=/mozilla.org/20050126_1/Europe/Paris:20270508T143000',
    '2027-05-08T14:30',
    'Europe/Paris',
  ],
  ['DTSTART:20270508T143000', '2027-05-08T14:30', 'America/Chicago'],
  ['DTSTART:20270508T143000Z', '2027-05-08T09:30', 'America/Chicago'],
  ['DTSTART:20270508T143000Z\nRRULE:FREQ=DAILY', '2027-05-08T14:30', 'UTC'],
  ['DTSTART;VALUE=DATE:20270508', '2027-05-08', 'America/Chicago'],
  ['DTSTART:20270508T000000\nX-MICROSOFT-CDO-ALLDAYEVENT:TRUE', '2027-05-08', 'America/Chicago'],
])('%j starts at %s in %s', (lines, start, timeZone) => {
  expect(read(event(lines))).toMatchObject([{ event: { start, timeZone } }]);
});

test('a zone with a made-up name is recognised by its rules', () => {
  const name = '(UTC+01:00) Amsterdam, Berlin, Rome';
  const change = (kind, to, month) => [
    `BEGIN:${kind}`,
    'DTSTART:16010101T020000',
    `TZOFFSETTO:${to}`,
    `RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=${month}`,
    `END:${kind}`,
  ];
  const rows = read(
    ['BEGIN:VTIMEZONE', `TZID:${name.replaceAll(',', '\\,')}`],
    change('STANDARD', '+0100', 10),
    change('DAYLIGHT', '+0200', 3),
    'END:VTIMEZONE',
    event(`DTSTART;TZID="${name}":20270508T143000`),
  );
  expect(rows).toMatchObject([{ event: { timeZone: 'Europe/Amsterdam' } }]);
});

test.each([
  ['(UTC-05:00) Eastern Time (US & Canada)', 'America/New_York'],
  ['(GMT-08.00) Pacific Time (US & Canada); Tijuana', 'America/Tijuana'],
  ['(UTC-07:00) Mountain Time (US & Canada)', 'America/Denver'],
  ['(UTC-07:00) Arizona', 'America/Phoenix'],
  ['(UTC-06:00) Central America', 'America/Guatemala'],
  ['(UTC) Dublin, Edinburgh, Lisbon, London', 'Europe/Dublin'],
  ['(UTC+01:00) Amsterdam, Berlin, Bern, Rom, Stockholm, Wien', 'Europe/Amsterdam'],
  ['(UTC+05:30) Chennai, Kolkata, Mumbai, New Delhi', 'Asia/Kolkata'],
  ['(UTC+10:00) Canberra, Melbourne, Sydney', 'Australia/Melbourne'],
  ['(UTC+03:00) Berlin', undefined],
  ['(UTC+01:00) Somewhere', undefined],
])("Outlook's label %s, with no description of its zone, is %s", (label, timeZone) => {
  const [row] = read(event(`DTSTART;TZID="${label}":20270508T143000`));
  expect(row.event?.timeZone).toBe(timeZone);
});

const weekly = ['UID:1', 'DTSTART:20270504T180000', 'DURATION:PT1H', 'RRULE:FREQ=WEEKLY;COUNT=2'];

test('each added date is an event of its own, which can be removed or changed', () => {
  const rows = read(
    event(
      ...weekly,
      'SUMMARY:Practice',
      'RDATE:20270504T180000,20270511T090000,20270520T230000Z,20270521,20270522T100000',
      'RDATE;VALUE=PERIOD:20270523T100000/PT3H,20270524T100000/20270524T103000',
      'EXDATE:20270511T090000',
    ),
    event('UID:1', 'RECURRENCE-ID:20270522T100000', 'DTSTART:20270529T110000', 'SUMMARY:Away'),
  );
  expect(rows[0].event.exceptions).toEqual([]);
  expect(rows.map(({ title, event }) => [title, event.uid, event.start, event.end])).toEqual([
    ['Practice', '1', '2027-05-04T18:00', '2027-05-04T19:00'],
    ['Practice', '1-2027-05-20T18:00', '2027-05-20T18:00', '2027-05-20T19:00'],
    ['Practice', '1-2027-05-21T18:00', '2027-05-21T18:00', '2027-05-21T19:00'],
    ['Away', '1-2027-05-22T10:00', '2027-05-29T11:00', '2027-05-29T11:00'],
    ['Practice', '1-2027-05-23T10:00', '2027-05-23T10:00', '2027-05-23T13:00'],
    ['Practice', '1-2027-05-24T10:00', '2027-05-24T10:00', '2027-05-24T10:30'],
  ]);
});

test('added dates count towards the limits of a file', () => {
  const dates = (count) => `RDATE:${Array.from({ length: count }, (_, at) => 20270610 + at)}`;
  expect(() => read(event(...weekly, dates(10)))).toThrow('more than 10 events');
  const long = `DESCRIPTION:${'x'.repeat(2 ** 18)}`;
  expect(() => read(event(...weekly, dates(5), long))).toThrow('With its added dates');
});

test('the highest SEQUENCE wins wherever it stands, and equal ones all stay', () => {
  const version = (uid, sequence, title, ...more) =>
    event(
      `UID:${uid}`,
      `SEQUENCE:${sequence}`,
      `SUMMARY:${title}`,
      'DTSTART:20270511T180000',
      ...more,
    );
  const rows = read(
    version('a', 10, 'New'),
    version('a', 9, 'Old'),
    version('b', 0, 'Home'),
    version('b', 0, 'Away'),
    event(...weekly),
    version(1, 2, 'New date', 'RECURRENCE-ID:20270511T180000'),
    version(1, 1, 'Old date', 'RECURRENCE-ID:20270511T230000Z'),
  );
  expect(rows.map(({ title }) => title)).toEqual(['New', 'Home', 'Away', 'Untitled event']);
  expect(rows[3].event.exceptions).toMatchObject([{ title: 'New date' }]);
});

test('a changed date that has no place has none, and one that repeats a text follows its series', () => {
  const [row] = read(
    event(...weekly, 'LOCATION:Park', 'DESCRIPTION:Boots'),
    event('UID:1', 'RECURRENCE-ID:20270511T180000', 'DTSTART:20270511T180000', 'DESCRIPTION:Boots'),
  );
  expect(row.event.exceptions).toMatchObject([{ location: '', description: null }]);
});

test('each bad event has its own reason and line, and the rest are read', () => {
  const rows = read(
    event('SUMMARY:No start'),
    event('DTSTART:20270230T100000'),
    event('DTSTART;TZID=Nowhere:20270508T100000'),
    event('DTSTART:20270508T100000', 'RRULE:FREQ=HOURLY'),
    ['BEGIN:VEVENT', 'DTSTART:20270508T100000'],
    event('DTSTART:20270508T100000', 'STATUS:CANCELLED'),
  );
  expect(rows.map(({ line, error }) => [line, error])).toEqual([
    [2, 'The event has no start (DTSTART).'],
    [5, 'DTSTART "20270230T100000" is not a date or time.'],
    [8, 'The time zone "Nowhere" is not known.'],
    [11, 'The repeat rule cannot be used: FREQ=HOURLY is not supported.'],
    [15, 'The event is cut off before END:VEVENT.'],
    [17, null],
  ]);
  expect(rows[5].event.cancelled).toBe(true);
});

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  [
    'UTF-8 folded inside a letter',
    (text) => Buffer.from(text.replace('é', '\xc3\r\n \xa9'), 'latin1'),
  ],
])('a file in %s keeps its accents', (_, encode) => {
  const bytes = encode(file(event('DTSTART:20270508', 'SUMMARY:Café')));
  expect(isIcs(bytes)).toBe(true);
  expect(readIcs(bytes, options)).toMatchObject([{ title: 'Café' }]);
});

test('a file that is too large, empty or no calendar is refused', () => {
  expect(() => read(...Array(11).fill(event()))).toThrow('more than 10 events');
  expect(() => read('x'.repeat(2 ** 20))).toThrow('limit of 1 MB');
  expect(() => read()).toThrow('no events');
  expect(() => readIcs(Buffer.from('title,date'), options)).toThrow('not an iCalendar');
});
