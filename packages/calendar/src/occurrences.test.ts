import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  expand,
  findOccurrence,
  hasOccurrence,
  nextOccurrence,
  seriesSpan,
  toInstant,
} from './index.ts';

const between = (from, to, timeZone?) => ({ from: new Date(from), to: new Date(to), timeZone });
const starts = (occurrences) => occurrences.map(({ startAt }) => startAt.slice(0, 16));
const YEAR = between('2027-01-01', '2028-01-01');
const practice = {
  start: '2027-05-04T18:00',
  end: '2027-05-04T19:30',
  timeZone: 'UTC',
  rrule: 'FREQ=WEEKLY;COUNT=4',
};

afterEach(() => vi.unstubAllEnvs());

describe.each(['UTC', 'Pacific/Kiritimati', 'America/Adak'])('in a process set to %s', (zone) => {
  test('21:00 in Berlin stays 21:00 when the clocks go back', () => {
    vi.stubEnv('TZ', zone);
    expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(zone);
    const series = {
      start: '2027-10-30T21:00',
      end: '2027-10-30T22:00',
      timeZone: 'Europe/Berlin',
      rrule: 'FREQ=DAILY;COUNT=2',
    };
    expect(starts(expand(series, YEAR))).toEqual(['2027-10-30T19:00', '2027-10-31T20:00']);
  });

  test('02:30 in New York moves forward on the night that has none, and keeps its length', () => {
    vi.stubEnv('TZ', zone);
    const series = {
      start: '2027-03-13T02:30',
      end: '2027-03-13T03:00',
      timeZone: 'America/New_York',
      rrule: 'FREQ=DAILY;COUNT=3',
    };
    const found = expand(series, YEAR);
    expect(starts(found)).toEqual(['2027-03-13T07:30', '2027-03-14T07:30', '2027-03-15T06:30']);
    expect(found[1]).toMatchObject({
      recurrenceId: '2027-03-14T02:30',
      endAt: '2027-03-14T08:00:00.000Z',
    });
  });

  test('an all-day event is on its day only, for a viewer anywhere', () => {
    vi.stubEnv('TZ', zone);
    const series = { start: '2027-11-07', end: '2027-11-08', timeZone: 'America/New_York' };
    for (const viewer of ['Pacific/Kiritimati', 'America/New_York', 'Pacific/Pago_Pago']) {
      const midnight = (day) => toInstant(`2027-11-0${day}`, viewer);
      const counts = [6, 7, 8].map(
        (day) => expand(series, between(midnight(day), midnight(day + 1), viewer)).length,
      );
      expect(counts).toEqual([0, 1, 0]);
    }
  });
});

test('local times resolve as Temporal resolves them, around every change of the clocks', () => {
  const zones = fc.constantFrom(...Intl.supportedValuesOf('timeZone'));
  const years = fc.integer({ min: 1980, max: 2035 });
  fc.assert(
    fc.property(zones, years, fc.integer({ min: -6, max: 6 }), (zone, year, quarters) => {
      const newYear = Temporal.ZonedDateTime.from(`${year}-01-01[${zone}]`);
      const change = newYear.getTimeZoneTransition('next') ?? newYear;
      const local = change.toPlainDateTime().add({ minutes: quarters * 15 });
      expect(toInstant(local.toString(), zone).getTime()).toBe(
        local.toZonedDateTime(zone).epochMilliseconds,
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a moved occurrence shows once, at its new time, even outside the series', () => {
  const moved = [{ recurrenceId: '2027-05-11T18:00', start: '2027-07-01T09:00', title: 'Away' }];
  expect(expand(practice, between('2027-05-10', '2027-05-17'), moved)).toEqual([]);
  expect(expand(practice, between('2027-07-01', '2027-07-02'), moved)).toMatchObject([
    { recurrenceId: '2027-05-11T18:00', end: '2027-07-01T10:30', exception: { title: 'Away' } },
  ]);
  expect(seriesSpan(practice, moved).endAt).toEqual(new Date('2027-07-01T10:30Z'));
});

test('a cancelled occurrence stays visible, a removed one does not, and neither is next', () => {
  const exceptions = [
    { recurrenceId: '2027-05-11T18:00', cancelled: true },
    { recurrenceId: '2027-05-18T18:00', removed: true },
    { recurrenceId: '2027-05-19T18:00', start: '2027-05-20T18:00' },
  ];
  expect(expand(practice, YEAR, exceptions).map((each) => each.cancelled)).toEqual([
    false,
    true,
    false,
  ]);
  expect(findOccurrence(practice, '2027-05-18T18:00', exceptions)).toBeNull();
  expect(nextOccurrence(practice, new Date('2027-05-04T18:00Z'), exceptions).start).toBe(
    '2027-05-25T18:00',
  );
  expect(nextOccurrence(practice, new Date('2027-05-25T18:00Z'), exceptions)).toBeNull();
});

test('a window holds what overlaps it, and not what only touches it', () => {
  expect(expand(practice, between('2027-05-04T19:00Z', '2027-05-04T19:01Z'))).toHaveLength(1);
  expect(expand(practice, between('2027-05-04T19:30Z', '2027-05-11T18:00Z'))).toEqual([]);
});

test('only an original start is a recurrenceId', () => {
  const ids = [
    '2027-05-25T18:00',
    '2027-06-01T18:00',
    '2027-05-11T18:01',
    '2027-05-11',
    '2027-04-27T18:00',
    'x',
  ];
  expect(ids.filter((id) => hasOccurrence(practice, id))).toEqual(['2027-05-25T18:00']);
});

test('a count of millions from the year 1000 ends on the right day', () => {
  const series = {
    start: '1000-01-01',
    end: '1000-01-02',
    timeZone: 'UTC',
    rrule: 'FREQ=DAILY;COUNT=3000000',
  };
  const end = Temporal.PlainDate.from('1000-01-01').add({ days: 3_000_000 });
  expect(seriesSpan(series).endAt).toEqual(new Date(end.toString()));
  expect(expand(series, between(end.subtract({ days: 3 }).toString(), '9900-01-01'))).toHaveLength(
    3,
  );
  expect(seriesSpan({ ...series, rrule: 'FREQ=DAILY' }).endAt).toBeNull();
});

test.each(['DAILY;BYMONTH=2;BYMONTHDAY=30', 'YEARLY;INTERVAL=2000000000;COUNT=9'])(
  'FREQ=%s never comes again',
  (rule) => {
    expect(
      nextOccurrence({ ...practice, rrule: `FREQ=${rule}` }, new Date('2027-06-01')),
    ).toBeNull();
  },
);

test('a count taken over many years ends where listing them year by year does', () => {
  const rules = fc.constantFrom(
    'DAILY',
    'WEEKLY;BYDAY=MO,SU;BYMONTH=1',
    'MONTHLY;BYDAY=5FR',
    'YEARLY;BYDAY=-1MO',
  );
  fc.assert(
    fc.property(rules, fc.integer({ min: 1, max: 5 }), (rule, interval) => {
      const rrule = `FREQ=${rule};INTERVAL=${rule === 'DAILY' ? interval * 17 : interval}`;
      const years = Array.from({ length: 90 }, (_, at) =>
        between(`${2027 + at}-01-01`, `${2028 + at}-01-01`),
      );
      const all = years.flatMap((year) => expand({ ...practice, rrule }, year));
      const counted = { ...practice, rrule: `${rrule};COUNT=${all.length}` };
      expect(seriesSpan(counted).endAt.toISOString()).toBe(all.at(-1).endAt);
    }),
    { seed: 2, numRuns: 20 },
  );
});
