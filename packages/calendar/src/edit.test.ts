import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays, alignToRule, editSeries, expand, splitSeries } from './index.ts';

const EVER = { from: new Date('2027-01-01'), to: new Date('2033-01-01') };
const ids = (series) => (series ? expand(series, EVER).map((each) => each.recurrenceId) : []);
const tuesday = (rule) => ({
  start: '2027-05-04T18:00',
  end: '2027-05-04T19:30',
  timeZone: 'Europe/Berlin',
  rrule: rule && `FREQ=${rule}`,
});
const anySeries = fc
  .tuple(
    fc.constantFrom(
      'DAILY;INTERVAL=9',
      'WEEKLY',
      'WEEKLY;INTERVAL=2;BYDAY=TU,SU',
      'MONTHLY',
      'MONTHLY;BYDAY=1TU',
      'YEARLY',
    ),
    fc.constantFrom(';COUNT=5', ';COUNT=1', ';UNTIL=20280301T120000Z'),
  )
  .map(([rule, end]) => tuesday(rule + end));

test('the parts of a split series are together exactly the whole', () => {
  fc.assert(
    fc.property(anySeries, fc.nat(), (series, pick) => {
      const all = ids(series);
      const at = pick % all.length;
      const { before, following } = splitSeries(series, all[at]);
      expect([ids(before), ids(following)]).toEqual([all.slice(0, at), all.slice(at)]);
    }),
    { seed: 3 },
  );
});

test('a series cannot be split at a date that it lacks', () => {
  expect(() => splitSeries(tuesday('WEEKLY'), '2027-05-05T18:00')).toThrow('no occurrence');
});

test('a new time for all, set from a later date, keeps the earlier dates and the last', () => {
  const old = tuesday('WEEKLY;UNTIL=20270518T160000Z');
  const { series, follow } = editSeries(old, { start: '2027-05-11T20:00' }, '2027-05-11T18:00');
  expect(ids(series)).toEqual(['2027-05-04T20:00', '2027-05-11T20:00', '2027-05-18T20:00']);
  expect(series.end).toBe('2027-05-04T21:30');
  expect(ids(old).map(follow)).toEqual(ids(series));
});

test.each([
  ['WEEKLY;BYDAY=TU;UNTIL=20270518', { start: '2027-05-12T18:00' }, '05-05 05-12 05-19'],
  ['WEEKLY;INTERVAL=2;COUNT=3', { start: '2027-05-16T18:00' }, '05-02 05-16 05-30'],
  ['WEEKLY;BYDAY=TU,TH;COUNT=4', { start: '2027-05-07T18:00' }, '05-04 05-07 05-11 05-14'],
  ['MONTHLY;BYDAY=1TU;COUNT=3', { start: '2027-06-10T18:00' }, '05-13 06-10 07-08'],
  ['WEEKLY;COUNT=3', { rrule: 'FREQ=WEEKLY;BYDAY=MO;COUNT=3' }, '05-03 05-10 05-17'],
  ['WEEKLY;COUNT=3', { rrule: 'FREQ=WEEKLY;INTERVAL=2;COUNT=3' }, '- 05-11 -'],
  ['WEEKLY;COUNT=3', { rrule: 'FREQ=WEEKLY;COUNT=2' }, '05-04 05-11 -'],
  ['WEEKLY;COUNT=3', { rrule: null }, '- 05-11 -'],
  ['WEEKLY;COUNT=3', { start: '2027-05-11' }, '05-04 05-11 05-18'],
])('answers to FREQ=%s follow the change %o, made at its second date', (rule, changes, dates) => {
  const old = tuesday(rule);
  const { follow } = editSeries(old, changes, ids(old)[1]);
  expect(ids(old).map((id) => follow(id)?.slice(5, 10) ?? '-')).toEqual(dates.split(' '));
});

test('answers follow a single event wherever it moves', () => {
  const { follow } = editSeries(tuesday(null), { start: '2027-09-01T10:00' });
  expect(follow('2027-05-04T18:00')).toBe('2027-09-01T10:00');
});

test('after any move, answers land on distinct occurrences of the new series', () => {
  fc.assert(
    fc.property(anySeries, fc.nat(), fc.integer({ min: -10, max: 0 }), (old, pick, days) => {
      const from = ids(old)[pick % ids(old).length];
      const { series, follow } = editSeries(old, { start: addDays(from, days) }, from);
      const followed = ids(old).map(follow).filter(Boolean);
      expect(new Set(followed).size).toBe(followed.length);
      expect(ids(series)).toEqual(expect.arrayContaining(followed));
    }),
    { seed: 4 },
  );
});

test('Thursdays, entered on a Tuesday, begin on Thursday', () => {
  expect(alignToRule(tuesday('WEEKLY;BYDAY=TH'))).toMatchObject({
    start: '2027-05-06T18:00',
    end: '2027-05-06T19:30',
  });
  expect(() => alignToRule(tuesday('YEARLY;BYMONTH=2;BYMONTHDAY=30'))).toThrow('No date fits');
});
