import { expect, test } from 'vitest';
import { defaultStart, parseStartTime, parseTime } from './index.ts';

test.each([
  ['7', '07:00'],
  ['7p', '19:00'],
  ['730pm', '19:30'],
  ['19:30', '19:30'],
  ['19.30', '19:30'],
  ['1930', '19:30'],
  ['12 a.m.', '00:00'],
  ['12:15 PM', '12:15'],
  ['19h30', '19:30'],
  ['Noon', '12:00'],
  ['', null],
  ['25', null],
  ['7:60', null],
  ['7:3', null],
  ['13am', null],
  ['soon', null],
])('"%s" is the time %s', (text, time) => {
  expect(parseTime(text)).toBe(time);
});

test.each([
  ['6.30', '18:30'],
  ['1', '13:00'],
  ['06.30', '06:30'],
  ['6.30am', '06:30'],
  ['9', '09:00'],
  ['12.30', '12:30'],
])('"%s" as a start is %s', (text, time) => {
  expect(parseStartTime(text)).toBe(time);
});

test('a bare hour typed as an end is the first one after the start', () => {
  expect(['8', '08', '1'].map((text) => parseTime(text, '19:00'))).toEqual([
    '20:00',
    '08:00',
    '01:00',
  ]);
});

test.each([
  ['2027-05-08T14:00Z', 'UTC', '2027-05-08T14:30'],
  ['2027-05-08T23:45Z', 'UTC', '2027-05-09T00:00'],
  ['2027-05-08T14:00Z', 'Asia/Kathmandu', '2027-05-08T20:00'],
  ['2027-03-14T06:45Z', 'America/New_York', '2027-03-14T03:00'],
  ['2027-11-07T05:45Z', 'America/New_York', '2027-11-07T02:00'],
])('at %s a new event in %s starts at %s', (now, zone, start) => {
  expect(defaultStart(new Date(now), zone)).toBe(start);
});
