import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addMinutes, groupByDay, layoutBars, layoutDay, monthWeeks } from './index.ts';

const item = (start, end) => ({
  allDay: start.length === 10,
  start,
  end,
  startAt: new Date(`${start}Z`).toISOString(),
  endAt: new Date(`${end}Z`).toISOString(),
});
const at = (from, to) => item(`2027-05-04T${from}`, `2027-05-04T${to}`);

test('overlapping events share the width and widen into free columns', () => {
  const items = [
    at('09:00', '12:00'),
    at('09:00', '10:00'),
    at('09:30', '10:00'),
    at('10:00', '11:00'),
    at('12:00', '13:00'),
  ];
  const blocks = layoutDay(items, '2027-05-04', 'UTC');
  expect(blocks.map(({ column, span, columns }) => `${column}+${span}/${columns}`)).toEqual([
    '0+1/3',
    '1+1/3',
    '2+1/3',
    '1+2/3',
    '0+1/1',
  ]);
});

test('no block ever covers another', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(1439), fc.nat(300))), (times) => {
      const local = (minutes) => addMinutes('2027-05-04T00:00', minutes);
      const blocks = layoutDay(
        times.map(([start, length]) => item(local(start), local(start + length))),
        '2027-05-04',
        'UTC',
      );
      const covers = (a, b) =>
        a !== b &&
        a.startMinute < b.endMinute &&
        b.startMinute < a.endMinute &&
        a.column < b.column + b.span &&
        b.column < a.column + a.span;
      expect(blocks).toHaveLength(times.length);
      expect(blocks.filter((a) => blocks.some((b) => covers(a, b)))).toEqual([]);
    }),
    { seed: 5 },
  );
});

test('an event over the viewer’s midnight is cut in two', () => {
  const days = ['2027-05-04', '2027-05-05'].flatMap((date) =>
    layoutDay([at('21:00', '23:00')], date, 'Europe/Berlin'),
  );
  expect(days).toMatchObject([
    { startMinute: 1380, endMinute: 1440, continuesAfter: true },
    { startMinute: 0, endMinute: 60, continuesBefore: true },
  ]);
});

test('bars stack in lanes and are cut at the edges of the week', () => {
  const items = [
    item('2027-05-01', '2027-05-05'),
    at('09:00', '10:00'),
    item('2027-05-08', '2027-05-12'),
  ];
  expect(layoutBars(items, { firstDate: '2027-05-03', days: 7, timeZone: 'UTC' })).toMatchObject([
    { column: 0, span: 2, lane: 0, continuesBefore: true },
    { column: 1, span: 1, lane: 1 },
    { column: 5, span: 2, lane: 0, continuesAfter: true },
  ]);
});

test('an agenda lists an all-day event on its own date in any zone', () => {
  const days = groupByDay([item('2027-11-07', '2027-11-08')], {
    firstDate: '2027-11-06',
    days: 3,
    timeZone: 'Pacific/Pago_Pago',
  });
  expect(days.map(({ items }) => items.length)).toEqual([0, 1, 0]);
});

test('a month has as many weeks as it touches', () => {
  expect(monthWeeks('2027-02-10', 1)).toHaveLength(4);
  expect(monthWeeks('2027-05-10', 7).map(([first]) => first.slice(5))).toEqual([
    '04-25',
    '05-02',
    '05-09',
    '05-16',
    '05-23',
    '05-30',
  ]);
});
