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
