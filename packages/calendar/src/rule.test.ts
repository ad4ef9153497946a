import { expect, test } from 'vitest';
import {
  CalendarError,
  checkSeries,
  describeRepeat,
  expand,
  formatRule,
  parseRule,
  repeatChoices,
} from './index.ts';

function nineOClock(date, rrule) {
  return { start: `${date}T09:00`, end: `${date}T10:00`, timeZone: 'America/New_York', rrule };
}

/** "1997-09: 2-4 9" is 2, 3, 4 and 9 September 1997. */
function dates(months) {
  return months.split('; ').flatMap((entry) => {
    const [month, days] = entry.split(': ');
    return days.split(' ').flatMap((range) => {
      const [from, to = from] = range.split('-').map(Number);
      return Array.from(
        { length: to - from + 1 },
        (_, at) => `${month}-${`${from + at}`.padStart(2, '0')}`,
      );
    });
  });
}

const JANUARIES = '1998-01: 1-31; 1999-01: 1-31; 2000-01: 1-31';
const FIVE_WEEKS = '1997-09: 2 4 9 11 16 18 23 25 30; 1997-10: 2';

// Section 3.8.5.3. Each series starts on its first date; an endless one is followed to its last.
test.each([
  ['DAILY;COUNT=10', '1997-09: 2-11'],
  ['DAILY;UNTIL=19971224T000000Z', '1997-09: 2-30; 1997-10: 1-31; 1997-11: 1-30; 1997-12: 1-23'],
  ['DAILY;INTERVAL=2', '1997-09: 2 4 6 8 10 12 14 16 18 20 22 24 26 28 30; 1997-10: 2 4'],
  ['DAILY;INTERVAL=10;COUNT=5', '1997-09: 2 12 22; 1997-10: 2 12'],
  ['YEARLY;UNTIL=20000131T140000Z;BYMONTH=1;BYDAY=SU,MO,TU,WE,TH,FR,SA', JANUARIES],
  ['DAILY;UNTIL=20000131T140000Z;BYMONTH=1', JANUARIES],
  ['WEEKLY;COUNT=10', '1997-09: 2 9 16 23 30; 1997-10: 7 14 21 28; 1997-11: 4'],
  [
    'WEEKLY;UNTIL=19971224T000000Z',
    '1997-09: 2 9 16 23 30; 1997-10: 7 14 21 28; 1997-11: 4 11 18 25; 1997-12: 2 9 16 23',
  ],
  [
    'WEEKLY;INTERVAL=2;WKST=SU',
    '1997-09: 2 16 30; 1997-10: 14 28; 1997-11: 11 25; 1997-12: 9 23; 1998-01: 6 20',
  ],
  ['WEEKLY;UNTIL=19971007T000000Z;WKST=SU;BYDAY=TU,TH', FIVE_WEEKS],
  ['WEEKLY;COUNT=10;WKST=SU;BYDAY=TU,TH', FIVE_WEEKS],
  [
    'WEEKLY;INTERVAL=2;UNTIL=19971224T000000Z;WKST=SU;BYDAY=MO,WE,FR',
    '1997-09: 1 3 5 15 17 19 29; 1997-10: 1 3 13 15 17 27 29 31; 1997-11: 10 12 14 24 26 28; 1997-12: 8 10 12 22',
  ],
  ['WEEKLY;INTERVAL=2;COUNT=8;WKST=SU;BYDAY=TU,TH', '1997-09: 2 4 16 18 30; 1997-10: 2 14 16'],
  [
    'MONTHLY;COUNT=10;BYDAY=1FR',
    '1997-09: 5; 1997-10: 3; 1997-11: 7; 1997-12: 5; 1998-01: 2; 1998-02: 6; 1998-03: 6; 1998-04: 3; 1998-05: 1; 1998-06: 5',
  ],
  ['MONTHLY;UNTIL=19971224T000000Z;BYDAY=1FR', '1997-09: 5; 1997-10: 3; 1997-11: 7; 1997-12: 5'],
  [
    'MONTHLY;INTERVAL=2;COUNT=10;BYDAY=1SU,-1SU',
    '1997-09: 7 28; 1997-11: 2 30; 1998-01: 4 25; 1998-03: 1 29; 1998-05: 3 31',
  ],
  [
    'MONTHLY;COUNT=6;BYDAY=-2MO',
    '1997-09: 22; 1997-10: 20; 1997-11: 17; 1997-12: 22; 1998-01: 19; 1998-02: 16',
  ],
  [
    'MONTHLY;BYMONTHDAY=-3',
    '1997-09: 28; 1997-10: 29; 1997-11: 28; 1997-12: 29; 1998-01: 29; 1998-02: 26',
  ],
  [
    'MONTHLY;COUNT=10;BYMONTHDAY=2,15',
    '1997-09: 2 15; 1997-10: 2 15; 1997-11: 2 15; 1997-12: 2 15; 1998-01: 2 15',
  ],
  [
    'MONTHLY;COUNT=10;BYMONTHDAY=1,-1',
    '1997-09: 30; 1997-10: 1 31; 1997-11: 1 30; 1997-12: 1 31; 1998-01: 1 31; 1998-02: 1',
  ],
  ['MONTHLY;INTERVAL=18;COUNT=10;BYMONTHDAY=10,11,12,13,14,15', '1997-09: 10-15; 1999-03: 10-13'],
  [
    'MONTHLY;INTERVAL=2;BYDAY=TU',
    '1997-09: 2 9 16 23 30; 1997-11: 4 11 18 25; 1998-01: 6 13 20 27',
  ],
  [
    'YEARLY;COUNT=10;BYMONTH=6,7',
    '1997-06: 10; 1997-07: 10; 1998-06: 10; 1998-07: 10; 1999-06: 10; 1999-07: 10; 2000-06: 10; 2000-07: 10; 2001-06: 10; 2001-07: 10',
  ],
  [
    'YEARLY;INTERVAL=2;COUNT=10;BYMONTH=1,2,3',
    '1997-03: 10; 1999-01: 10; 1999-02: 10; 1999-03: 10; 2001-01: 10; 2001-02: 10; 2001-03: 10; 2003-01: 10; 2003-02: 10; 2003-03: 10',
  ],
  ['YEARLY;BYDAY=20MO', '1997-05: 19; 1998-05: 18; 1999-05: 17'],
  ['YEARLY;BYMONTH=3;BYDAY=TH', '1997-03: 13 20 27; 1998-03: 5 12 19 26; 1999-03: 4 11 18 25'],
  [
    'YEARLY;BYDAY=TH;BYMONTH=6,7,8',
    '1997-06: 5 12 19 26; 1997-07: 3 10 17 24 31; 1997-08: 7 14 21 28; 1998-06: 4 11',
  ],
  [
    'MONTHLY;BYDAY=FR;BYMONTHDAY=13',
    '1997-09: 2; 1998-02: 13; 1998-03: 13; 1998-11: 13; 1999-08: 13; 2000-10: 13',
  ],
  [
    'MONTHLY;BYDAY=SA;BYMONTHDAY=7,8,9,10,11,12,13',
    '1997-09: 13; 1997-10: 11; 1997-11: 8; 1997-12: 13; 1998-01: 10; 1998-02: 7',
  ],
  [
    'YEARLY;INTERVAL=4;BYMONTH=11;BYDAY=TU;BYMONTHDAY=2,3,4,5,6,7,8',
    '1996-11: 5; 2000-11: 7; 2004-11: 2',
  ],
  ['MONTHLY;COUNT=3;BYDAY=TU,WE,TH;BYSETPOS=3', '1997-09: 4; 1997-10: 7; 1997-11: 6'],
  [
    'MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-2',
    '1997-09: 29; 1997-10: 30; 1997-11: 27; 1997-12: 30; 1998-01: 29; 1998-02: 26',
  ],
  ['WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=MO', '1997-08: 5 10 19 24'],
  ['WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=SU', '1997-08: 5 17 19 31'],
  ['MONTHLY;BYMONTHDAY=15,30;COUNT=5', '2007-01: 15 30; 2007-02: 15; 2007-03: 15 30'],
])('FREQ=%s gives the dates of RFC 5545', (rule, months) => {
  const expected = dates(months);
  const to = new Date(/COUNT|UNTIL/.test(rule) ? '2100-01-01' : `${expected.at(-1)}T23:00Z`);
  const found = expand(checkSeries(nineOClock(expected[0], `FREQ=${rule}`)), {
    from: new Date(0),
    to,
  });
  expect(found.map(({ start }) => start)).toEqual(expected.map((date) => `${date}T09:00`));
});

test.each([
  ['FREQ=HOURLY', 'FREQ=HOURLY'],
  ['FREQ=SECONDLY', 'FREQ=SECONDLY'],
  ['FREQ=DAILY;BYHOUR=9', 'BYHOUR'],
  ['FREQ=YEARLY;BYWEEKNO=20', 'BYWEEKNO'],
  ['FREQ=YEARLY;BYYEARDAY=1', 'BYYEARDAY'],
  ['RSCALE=HEBREW;FREQ=YEARLY', 'RSCALE'],
  ['COUNT=3', 'FREQ is missing'],
  ['FREQ=DAILY;INTERVAL=0', 'INTERVAL=0'],
  ['FREQ=DAILY;COUNT=2;COUNT=3', 'COUNT is given twice'],
  ['FREQ=DAILY;COUNT=2;UNTIL=20300101', 'COUNT and UNTIL'],
  ['FREQ=DAILY;UNTIL=20300230', 'UNTIL=20300230'],
  ['FREQ=WEEKLY;BYDAY=2TU', 'numbered BYDAY'],
  ['FREQ=WEEKLY;BYDAY=TU,XX', 'BYDAY=TU,XX'],
  ['FREQ=MONTHLY;BYMONTHDAY=32', 'BYMONTHDAY=32'],
  ['FREQ=MONTHLY;BYSETPOS=1', 'BYSETPOS'],
])('%s is refused by name', (rule, name) => {
  expect(() => parseRule(rule)).toThrow(CalendarError);
  expect(() => parseRule(rule)).toThrow(name);
});

test('a rule is written one way, however it was typed', () => {
  expect(formatRule(parseRule('rrule:byday=+1mo,1MO;interval=1;freq=monthly;'))).toBe(
    'FREQ=MONTHLY;BYDAY=1MO',
  );
});

test.each([
  [{ start: '2027-02-30T09:00' }, 'not a date'],
  [{ start: '2027-05-08T09:00Z' }, 'not a date'],
  [{ end: '2027-05-08T08:00' }, 'ends before it starts'],
  [{ end: '2027-05-09' }, 'or neither'],
  [{ start: '2027-05-08', end: '2027-05-08' }, 'at least one day'],
  [{ timeZone: 'Mars/Olympus' }, 'not a time zone'],
  [{ rrule: 'FREQ=DAILY;UNTIL=20270507' }, 'repeat ends before'],
  [{ rrule: 'FREQ=DAILY', end: '3027-05-08T10:00' }, '366 days'],
])('a series with %o is refused', (change, message) => {
  expect(() => checkSeries({ ...nineOClock('2027-05-08', null), ...change })).toThrow(message);
});

test.each([
  ['DAILY;COUNT=1', 'Every day, once'],
  ['WEEKLY;INTERVAL=2;BYDAY=TH,TU;COUNT=10', 'Every 2 weeks on Tuesday and Thursday, 10 times'],
  ['WEEKLY;UNTIL=20270630T020000Z', 'Every week on Saturday, until 29 June 2027'],
  ['WEEKLY;BYDAY=MO,TU,WE,TH,FR', 'Every week on weekdays'],
  ['MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1', 'Every month on the last weekday'],
  ['MONTHLY;BYDAY=FR;BYMONTHDAY=13', 'Every month on the 13th, if it is a Friday'],
  ['YEARLY;BYMONTH=5;BYDAY=2SA', 'Every year on the second Saturday of May'],
])('FREQ=%s reads "%s"', (rule, words) => {
  expect(describeRepeat(nineOClock('2027-05-08', `FREQ=${rule}`), 'en-GB')).toBe(words);
});

test('the form offers the repeats that fit a date', () => {
  const offered = repeatChoices('2027-05-31T09:00').map(formatRule);
  expect(offered.map((rrule) => describeRepeat(nineOClock('2027-05-31', rrule)))).toEqual([
    'Every day',
    'Every week on Monday',
    'Every month on the 31st',
    'Every month on the last Monday',
    'Every month on the last day',
    'Every year on the 31st of May',
  ]);
});
