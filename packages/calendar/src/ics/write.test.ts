import fc from 'fast-check';
import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { addDays, addMinutes, alignToRule, expand, toLocal } from '../index.ts';
import { readIcs, writeIcs } from './index.ts';

const now = new Date('2027-01-01');
const WINDOW = { from: new Date('2026-01-01'), to: new Date('2045-01-01') };
const ZONES = [
  'UTC',
  'Europe/Berlin',
  'America/New_York',
  'Australia/Lord_Howe',
  'Asia/Kolkata',
  'Asia/Tokyo',
  'America/Santiago',
  'Africa/Casablanca',
  'Africa/Cairo',
  'Asia/Jerusalem',
  'Europe/Dublin',
];
const base = { uid: 'a@example.org', title: 'Practice', updatedAt: now };
const textOf = (events, options) => [...writeIcs(events, options)].join('');
const parse = (events) => new ICAL.Component(ICAL.parse(textOf(events, { now, name: 'Club' })));
const weekdays = fc.subarray(['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'], { minLength: 1 });

const anyEvent = fc
  .record({
    day: fc.nat(700),
    // ical.js does not follow RFC 5545 in the night hours in which clocks change.
    minute: fc.option(fc.integer({ min: 300, max: 1200 }), { freq: 4 }),
    timeZone: fc.constantFrom(...ZONES),
    rule: fc.oneof(
      fc.constantFrom(
        'DAILY',
        'WEEKLY',
        'MONTHLY',
        'YEARLY',
        'MONTHLY;BYMONTHDAY=-1',
        'MONTHLY;BYMONTHDAY=31',
        'MONTHLY;BYDAY=2TU',
        'MONTHLY;BYDAY=-1SU',
        'YEARLY;BYMONTH=3;BYDAY=-1SU',
        'MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1',
      ),
      weekdays.map((days) => `WEEKLY;BYDAY=${days}`),
    ),
    interval: fc.integer({ min: 1, max: 3 }),
    count: fc.option(fc.integer({ min: 1, max: 25 }), { freq: 2 }),
    changes: fc.array(fc.constantFrom('kept', 'moved', 'cancelled', 'removed'), { maxLength: 5 }),
  })
  .map(({ day, minute, timeZone, rule, interval, count, changes }) => {
    const date = addDays('2027-01-01', day);
    const start = minute === null ? date : addMinutes(date, minute);
    const end = minute === null ? addDays(date, 1) : addMinutes(start, 90);
    const aligned = alignToRule({ start, end, timeZone, rrule: `FREQ=${rule}` });
    const until = addDays(aligned.start, 200).slice(0, 10).replaceAll('-', '');
    const ending = count
      ? `COUNT=${Math.min(count, rule.includes('YEARLY') ? 5 : 25)}`
      : `UNTIL=${until}`;
    const series = { ...aligned, rrule: `FREQ=${rule};INTERVAL=${interval};${ending}` };
    const exceptions = expand(series, WINDOW)
      .slice(1, changes.length + 1)
      .map(({ recurrenceId }, at) =>
        changes[at] === 'moved'
          ? { recurrenceId, start: addDays(recurrenceId, 3) }
          : { recurrenceId, [changes[at]]: true },
      );
    return { ...base, ...series, exceptions };
  });

function ours(event) {
  return expand(event, WINDOW, event.exceptions)
    .map((each) =>
      [
        ...(each.allDay ? [each.start, each.end] : [each.startAt, each.endAt]),
        each.cancelled,
      ].join(),
    )
    .sort();
}

test('ical.js finds the same occurrences in our feed as we do', () => {
  fc.assert(
    fc.property(anyEvent, (event) => {
      const series = new ICAL.Event(parse([event]).getFirstSubcomponent('vevent'));
      const show = (time) => (time.isDate ? time.toString() : time.toJSDate().toISOString());
      const theirs = [];
      const iterator = series.iterator();
      for (let time = iterator.next(); time; time = iterator.next()) {
        const { startDate, endDate, item } = series.getOccurrenceDetails(time);
        const cancelled = item.component.getFirstPropertyValue('status') === 'CANCELLED';
        theirs.push([show(startDate), show(endDate), cancelled].join());
      }
      expect(theirs.sort()).toEqual(ours(event));
    }),
    { seed: 6, numRuns: 200 },
  );
}, 60_000);

test('our feed reads back as the same occurrences', () => {
  fc.assert(
    fc.property(anyEvent, (event) => {
      const options = { timeZone: event.timeZone, maxBytes: 1e6, maxRows: 100 };
      const [row, ...others] = readIcs(Buffer.from(textOf([event], { now })), options);
      expect([ours(row.event), others]).toEqual([ours(event), []]);
    }),
    { seed: 7, numRuns: 60 },
  );
}, 60_000);

test.each(ZONES)('the description of %s is right for twenty years', (timeZone) => {
  const feed = parse([{ ...base, timeZone, start: '2020-01-01T12:00', end: '2020-01-01T13:00' }]);
  const zone = new ICAL.Timezone(feed.getFirstSubcomponent('vtimezone'));
  const noons = Array.from({ length: 1460 }, (_, at) =>
    addDays('2020-01-01T12:00', at * 5),
  ).reverse();
  const wrong = noons.filter((noon) => {
    const time = ICAL.Time.fromDateTimeString(`${noon}:00`);
    time.zone = zone;
    return toLocal(time.toJSDate(), timeZone) !== noon;
  });
  expect(wrong).toEqual([]);
});

test('a regular zone is two endless rules, which is what Outlook understands', () => {
  const start = '2027-05-08T14:30';
  const text = textOf([{ ...base, timeZone: 'Europe/Berlin', start, end: start }], { now });
  expect(text.match(/^RRULE.*/gm)).toEqual([
    'RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=-1SU',
    'RRULE:FREQ=YEARLY;BYMONTH=10;BYDAY=-1SU',
  ]);
});

test('text stays text, in lines of at most 75 bytes', () => {
  const title = `a;b,c\\d\nEND:VEVENT ${'é😀'.repeat(40)}`;
  const event = { ...base, title, timeZone: 'UTC', start: '2027-05-08', end: '2027-05-09' };
  const lines = textOf([event], { now }).split('\r\n');
  expect(lines.filter((line) => Buffer.byteLength(line) > 75 || !line.isWellFormed())).toEqual([]);
  expect(parse([event]).getFirstSubcomponent('vevent').getFirstPropertyValue('summary')).toBe(
    title,
  );
});

test('a feed without events still holds a component, as RFC 5545 requires', () => {
  expect(
    parse([])
      .getAllSubcomponents()
      .map(({ name }) => name),
  ).toEqual(['vtimezone']);
});
