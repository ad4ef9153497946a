import { expect, test } from 'vitest';
import { newClub } from '../../testing/index.ts';
import { listed } from '../../testing/schedule.ts';

const LEAGUE = [
  'Date,KO,Bus,Home,Away,Ground,Status',
  '2087-05-17,10:00,9:15,Herons,Owls,Elm Park,',
  '2087-05-17,10:00,,Kites,Rooks,Quay Road,',
  '2087-05-24,TBC,,Kites,Herons,Quay Road,',
  '2087-05-31,14:00,,Herons,Rooks,Elm Park,Postponed',
].join('\n');

const bring = (person, content, query = {}) =>
  person.api('POST /api/schedule/import', {
    file: new File([content], 'league'),
    query: { timeZone: 'UTC', ...query },
  });

test("a league's list asks which team is ours, and makes its matches", async () => {
  const { admin, bea } = await newClub();
  expect(await bring(admin, LEAGUE, { dryRun: true })).toMatchObject({
    teams: ['Herons', 'Kites', 'Rooks', 'Owls'],
    ourTeam: null,
    columns: expect.arrayContaining([{ name: 'Bus', field: null, sample: '9:15' }]),
    warnings: expect.arrayContaining([expect.stringContaining('"Bus" holds times')]),
  });

  const query = { ourTeam: 'Herons', columns: JSON.stringify({ Bus: 'meetTime' }) };
  const { rows } = await bring(admin, LEAGUE, query);
  expect(rows[1].error).toBe('"Herons" does not play in this match.');
  expect(await listed(bea)).toMatchObject([
    { title: 'Herons v Owls', opponent: 'Owls', homeOrAway: 'home', meetMinutes: 45 },
    { title: 'Kites v Herons', opponent: 'Kites', homeOrAway: 'away', allDay: true },
    { opponent: 'Rooks', cancelled: true },
  ]);
  await bring(admin, LEAGUE, query);
  expect(await listed(bea)).toHaveLength(3);
});

test('a description that is too long is cut with a warning, and its event is kept', async () => {
  const { admin } = await newClub();
  const lines = [
    'BEGIN:VEVENT',
    'DTSTART:20870517',
    `DESCRIPTION:${'x'.repeat(20_000)}`,
    'END:VEVENT',
  ];
  expect((await bring(admin, lines.join('\n'))).rows).toMatchObject([
    { error: null, warnings: [expect.stringContaining('cut')] },
  ]);
});
