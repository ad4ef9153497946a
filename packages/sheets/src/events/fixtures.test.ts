import { expect, test } from 'vitest';
import { withYear } from '../dates.ts';
import { readEvents } from '../index.ts';

const limits = { maxBytes: 1e6, maxUnpackedBytes: 1e6, maxRows: 10 };
const read = (text, options?) => readEvents(Buffer.from(text), { ...limits, ...options });
const rowsOf = async (text, options?) => (await read(text, options)).rows;

test.each([
  'Match date;Kick-off;Home team;Away team;Ground',
  'Spieldatum;Anstoß;Heimmannschaft;Gastmannschaft;Spielstätte',
  'Date du match;Heure;Équipe recevante;Équipe visiteuse;Stade',
  'Fecha;Hora;Local;Visitante;Campo',
  'Datum;Aanvang;Thuis;Uit;Accommodatie',
  'Data;Hora;Casa;Fora;Local',
  'التاريخ;الوقت;الفريق المضيف;الفريق الضيف;الملعب',
  'Dato;Kl.;Hjemmelag;Bortelag;Bane',
  'Pvm;Klo;Koti;Vieras;Kenttä',
  'Played on;Whistle;Home;Away;Played at',
])('%j heads a fixture list', async (header) => {
  const text = `Spring league\n${header}\n22.05.2027;9:30;Herons;Owls;Elm Park\n29.05.2027;11:00;Kites;Herons;Quay Road`;
  expect(await read(text)).toMatchObject({
    teams: ['Herons', 'Owls', 'Kites'],
    ourTeam: 'Herons',
    rows: [
      {
        title: 'Herons v Owls',
        start: '2027-05-22T09:30',
        opponent: 'Owls',
        homeOrAway: 'home',
        location: 'Elm Park',
      },
      { title: 'Kites v Herons', start: '2027-05-29T11:00', opponent: 'Kites', homeOrAway: 'away' },
    ],
  });
});

test("a whole league's list asks which team is ours, and then leaves the others out", async () => {
  const text =
    'Date,Home,Away\n2027-05-22,Herons,Owls\n2027-05-22,Kites,Rooks\n2027-05-29,Owls,BYE';
  expect(await read(text)).toMatchObject({
    ourTeam: null,
    warnings: [expect.stringContaining('which team is yours')],
    rows: [
      { opponent: null, error: null },
      { error: null },
      { error: expect.stringContaining('bye') },
    ],
  });
  expect((await rowsOf(text, { ourTeam: 'owls' })).slice(0, 2)).toMatchObject([
    { opponent: 'Herons', homeOrAway: 'away' },
    { error: '"owls" does not play in this match.' },
  ]);
});

test.each([
  ['Opponent,H/A', 'Owls,A', 'Match at Owls', 'away'],
  ['Opposition,Venue', 'Owls,Home', 'Match v Owls', 'home'],
  ['Team,Gegner,Heimspiel', 'U11,Owls,nein', 'Owls v U11', 'away'],
  ['Game,Opponent', '14,@ Owls', 'Match at Owls', 'away'],
  ['Title,Opponent', 'Cup final,Owls (H)', 'Cup final', 'home'],
])('%s as %s is %s', async (header, row, title, homeOrAway) => {
  expect(await rowsOf(`Date,${header}\n2027-05-22,${row}`)).toMatchObject([
    { title, homeOrAway, opponent: 'Owls', isMatch: true, location: null },
  ]);
});

test.each([
  ['time', '17.00–18.15', '17:00', '18:15'],
  ['time', '5-6:15pm', '17:00', '18:15'],
  ['time', '11:30 - 1 PM', '11:30', '13:00'],
  ['time', '17h à 18h15', '17:00', '18:15'],
  ['time', '٥:٠٠ م - ٦:١٥ م', '17:00', '18:15'],
  ['start;end', '5:00 PM;6:15', '17:00', '18:15'],
  ['start;end', '11:30;1:00', '11:30', '13:00'],
  ['start;end', '9:00;17:00', '09:00', '17:00'],
  ['time;duration', 'kl. 17.00;75', '17:00', '18:15'],
  ['time;duration', '17u00;120', '17:00', '19:00'],
  ['time;duration', '17:00;2', '17:00', '19:00'],
  ['Début;Fin', '09:30:00;11:00:00', '09:30', '11:00'],
  ['start;end', '5:00 PM EDT;6:15 PM EDT', '17:00', '18:15'],
  ['Whistle;duration', '1700;75', '17:00', '18:15'],
  ['Whistle;Final whistle', '17:00;18:15', '17:00', '18:15'],
])('%s as %s runs from %s to %s', async (header, row, start, end) => {
  expect(await rowsOf(`title;date;${header}\nDrills;2027-05-22;${row}`)).toMatchObject([
    { start: `2027-05-22T${start}`, end: `2027-05-22T${end}` },
  ]);
});

test.each([
  ['date', '22-23 May 2027'],
  ['date', 'May 22-23, 2027'],
  ['date', '22.–23.05.2027'],
  ['date', '2027-05-22 to 2027-05-23'],
  ['date;end date', 'lördag 22 maj 2027;23. toukokuuta 2027'],
  ['date;end date', '٢٢ مايو ٢٠٢٧;domingo, 23 de maio de 2027'],
  [
    'Beginnt am;Beginnt um;Endet am;Endet um;Ganztägiges Ereignis',
    '22.5.2027;00:00:00;24.5.2027;00:00:00;Ein',
  ],
])('%s as %s is a weekend', async (header, row) => {
  expect(await rowsOf(`title;${header}\nCamp;${row}`)).toMatchObject([
    { start: '2027-05-22', end: '2027-05-24' },
  ]);
});

test.each([
  ['Sat 22 May', '2027-05-22'],
  ['Fri 22 May', '2026-05-22'],
  ['Wed 22 May', undefined],
  ['Jan 9', '2027-01-09'],
  ['14.11.', '2026-11-14'],
  ['Round 2', undefined],
])('at the end of 2026, %s is %s', (text, date) => {
  expect(withYear(text, new Date('2026-12-01'))).toBe(date);
});

test('a date and a time under the same header are both read, and a second time is warned of', async () => {
  const text = 'Objet,Début,Début,Heure\nCup,22/5/2027,09:30:00,08:00';
  expect(await read(text, { columns: { Heure: null } })).toMatchObject({
    rows: [{ start: '2027-05-22T09:30' }],
  });
  expect((await read(text)).warnings[0]).toContain('holds times');
});

test('meeting times, open times and cancellations are read', async () => {
  const lines = [
    'A,2:00 PM,1:15,',
    'B,14:00,30,Played',
    'C,TBC,,',
    'D,14:00,15:00,Postponed (frost)',
    'E,abgesagt,,',
    'CANCELLED: F,14:00,,',
  ];
  const text = [
    'Date,Title,Time,Arrival time,Status',
    ...lines.map((line) => `2027-05-22,${line}`),
  ];
  expect(await rowsOf(text.join('\n'))).toMatchObject([
    { meetMinutes: 45, cancelled: false },
    { meetMinutes: 30, cancelled: false },
    { start: '2027-05-22', isTimeUndecided: true },
    { meetMinutes: null, cancelled: true, warnings: [expect.stringContaining('"15:00"')] },
    { start: '2027-05-22', cancelled: true },
    { cancelled: true },
  ]);
});

test.each([
  'Date,Time,Home,Away\nRound 1\n22/05/2027,9:30,Herons,Owls\n,11:00,Herons,Kites',
  'Time,Home,Away\nSaturday 22 May 2027\n9:30,Herons,Owls\n11:00,Herons,Kites',
  'Sat\t22/05/2027\t9:30\tHerons\tv\tOwls\nSat\t22/05/2027\t11:00\tHerons\tv\tKites',
  'Day,Start,,Match\n,Date,Time,\nSat,22/05/2027,9:30,Herons v Owls\nSat,22/05/2027,11:00,Herons v Kites',
])('%j is two matches on one day', async (text) => {
  expect(await rowsOf(text)).toMatchObject([
    { title: 'Herons v Owls', start: '2027-05-22T09:30' },
    { title: 'Herons v Kites', start: '2027-05-22T11:00' },
  ]);
});

test('a column of times or places that is left out is named, and can be mapped', async () => {
  const text = 'Title,Date,Time,Place,Bus,Pick-up\nCup,2027-05-22,14:00,Elm Park,12:30,4 Quay Road';
  expect((await read(text)).warnings.slice(0, 2)).toEqual([
    expect.stringContaining('"Bus" holds times'),
    expect.stringContaining('"Pick-up" holds addresses'),
  ]);
  expect(
    await rowsOf(text, { columns: { Bus: 'meetTime', Place: null, 'Pick-up': 'location' } }),
  ).toMatchObject([{ meetMinutes: 90, location: '4 Quay Road' }]);
});
