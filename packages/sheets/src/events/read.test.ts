import { expect, test } from 'vitest';
import { readEvents } from '../index.ts';

const limits = { maxBytes: 1e6, maxUnpackedBytes: 1e6, maxRows: 10 };
const read = async (text, options?) =>
  (await readEvents(Buffer.from(text), { ...limits, ...options })).rows;

test('a sheet saved by a German Excel gives the same rows as the clean file', async () => {
  const header = 'Event Title,start_date,start_time,event_location,event_type,default_duration';
  const german = `${header.replaceAll(',', ';')}\r\nDerby;08.05.2027;14:30:00;Süd, Platz 2;Game;1,5\r\n`;
  const clean = await read(`${header}\nDerby,2027-05-08,14:30,"Süd, Platz 2",Game,1.5`);
  expect(clean).toMatchObject([
    { start: '2027-05-08T14:30', end: '2027-05-08T16:00', type: 'Game' },
  ]);
  expect((await readEvents(Buffer.from(german, 'latin1'), limits)).rows).toEqual(clean);
});

test.each([
  '2027/5/18',
  '20270518',
  '5/18/27',
  '18-05-2027',
  '18-May-27',
  'Tuesday, May 18th, 2027',
  '18. Mai 2027',
  '46525',
  '2027-05-18 00:00:00',
])('%s is 18 May 2027', async (date) => {
  expect(await read(`title;date\nCamp;${date}`)).toMatchObject([
    { start: '2027-05-18', end: '2027-05-19' },
  ]);
});

test.each([
  ['date;time;duration', '2027-05-08;2:30 PM;1:30', '2027-05-08T14:30', '2027-05-08T16:00'],
  ['date;time;length', '2027-05-08;14.30 Uhr;90 min', '2027-05-08T14:30', '2027-05-08T16:00'],
  [
    'date;time;Duration (minutes)',
    '2027-05-08;0,604166667;90',
    '2027-05-08T14:30',
    '2027-05-08T16:00',
  ],
  ['date;start;end', '2027-05-08;10pm;1am', '2027-05-08T22:00', '2027-05-09T01:00'],
  ['date;start;end', '2027-05-08;22:00;24:00', '2027-05-08T22:00', '2027-05-09T00:00'],
  ['start;end', '2027-05-08 22:00;2027-05-09 00:00', '2027-05-08T22:00', '2027-05-09T00:00'],
  ['start;end', '2027-05-08T14:30;2027-05-09T12:00', '2027-05-08T14:30', '2027-05-09T12:00'],
  ['start date;end date', '2027-05-08;2027-05-09', '2027-05-08', '2027-05-10'],
  ['date;time', '2027-05-08;1430', '2027-05-08T14:30', null],
])('%s as %s runs from %s to %s', async (header, row, start, end) => {
  expect(await read(`title;${header}\nGame;${row}`)).toMatchObject([{ start, end, error: null }]);
});

test('an ambiguous date is asked about, unless an answer or another row settles it', async () => {
  const text = 'title,date\nGame,03/04/2027';
  await expect(read(text)).rejects.toMatchObject({
    code: 'AMBIGUOUS_DATE_ORDER',
    message: expect.stringContaining('3 April 2027 or 4 March 2027'),
    ambiguousDate: { line: 2, value: '03/04/2027', dmy: '2027-04-03', mdy: '2027-03-04' },
  });
  expect((await read(text, { dateOrder: 'mdy' }))[0].start).toBe('2027-03-04');
  expect((await read(`${text}\nGame,13/04/2027`))[0].start).toBe('2027-04-03');
  await expect(read(`${text}\nA,13/04/2027\nB,04/13/2027`)).rejects.toThrow('could be');
});

test('each bad row has its reason', async () => {
  const lines = [
    ',2027-05-08',
    'A,',
    'A,2027-02-30',
    'A,2027-05-08,25:00',
    'A,2027-05-08,,2',
    'A,2027-05-08,9:00,-1',
    'A,2027-05-08T09:00Z',
  ];
  expect(
    (await read(['title,date,time,hours', ...lines].join('\n'))).map(({ error }) => error),
  ).toEqual([
    'The title is missing.',
    'The date is missing.',
    '"2027-02-30" is not a date like 2027-05-08.',
    '"25:00" is not a time like 14:30.',
    'The start time is missing.',
    '"-1" is not a length in hours, like 1.5.',
    '"09:00Z" is not a time like 14:30.',
  ]);
  await expect(read('title,place\nA,B')).rejects.toThrow('no column for dates');
});
