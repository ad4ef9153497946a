import { expect, test } from 'vitest';
import { newClub, refused, teamNamed } from '../../testing/index.ts';

const HEADER = 'Player,Team,Born,Email,Mother,Mother email,Father,Father email';
const bornAgo = (years) => `${new Date().getUTCFullYear() - years}-01-01`;
const bring = ({ admin }, lines, query = {}) =>
  admin.api('POST /api/users/import', { file: new File([lines.join('\n')], 'roster.csv'), query });

/** Each child's first name, with those of their guardians. */
async function familiesOf({ node, tenant }) {
  const links = await node.platform.database.read(tenant.id, ({ db }) =>
    db
      .selectFrom('guardianships')
      .innerJoin('users as child', 'child.id', 'childId')
      .innerJoin('users as guardian', 'guardian.id', 'guardianId')
      .select(['child.firstName as child', 'guardian.firstName as guardian'])
      .execute(),
  );
  return links.map(({ child, guardian }) => `${child}: ${guardian}`).sort();
}

test('a youth roster makes children on their teams, and each guardian once', async () => {
  const club = await newClub();
  const roster = [
    HEADER,
    `Odo Lind,U9,,,Eva Lind,eva@example.org,Jon Lind,jon@example.org`,
    `Pia Lind,U15,${bornAgo(14)},pia@example.org,Eva Lind,eva@example.org,,`,
    `Tim Brook,U9,0/0/00,,Bea Brook,${club.bea.email},,`,
    `Old Lind,U9,${bornAgo(30)},,Eva Lind,eva@example.org,,`,
  ];
  const preview = await bring(club, roster, { dryRun: true });
  expect(preview).toMatchObject({
    rows: [
      {
        email: '',
        firstName: 'Odo',
        guardianEmails: ['eva@example.org', 'jon@example.org'],
        error: null,
      },
      { email: 'eva@example.org', userGroups: [], error: null },
      { email: 'jon@example.org', error: null },
      { email: 'pia@example.org', error: null },
      { firstName: 'Tim', warnings: [expect.stringContaining('0/0/00')], error: null },
      { email: club.bea.email, exists: true },
      { firstName: 'Old', error: expect.stringContaining('18') },
    ],
    withoutPassword: 3,
  });
  expect(preview.warnings[0]).toMatch(/^Line 4: The birth date/);
  expect(await familiesOf(club)).toEqual([]);

  await Promise.all([bring(club, roster), bring(club, roster)]);
  expect(await familiesOf(club)).toEqual(['Odo: Eva', 'Odo: Jon', 'Pia: Eva', 'Tim: Bea']);
  expect((await teamNamed(club, 'U9')).memberIds).toHaveLength(2);

  const { cursor } = await club.admin.api('GET /api/sync');
  const { rows } = await bring(club, roster);
  expect(rows.filter(({ exists, error }) => !exists && !error)).toEqual([]);
  expect((await club.admin.api('GET /api/sync')).cursor).toBe(cursor);
});

test('a later file gives a child a guardian who is new here, but not one who was here already', async () => {
  const club = await newClub();
  const withFather = (father) => [HEADER, `Odo Lind,,,,Eva Lind,eva@example.org,${father}`];
  await bring(club, withFather(','));
  const { rows } = await bring(club, withFather(`Chidi,${club.chidi.email}`));
  expect(rows[0]).toMatchObject({
    exists: true,
    warnings: [expect.stringContaining(club.chidi.email)],
  });
  await bring(club, withFather('Jon Lind,jon@example.org'));
  expect(await familiesOf(club)).toEqual(['Odo: Eva', 'Odo: Jon']);
});

test('a child whose only guardian cannot be added is left out, and a bad phone number is not', async () => {
  const club = await newClub();
  const { rows } = await bring(club, [
    'Player,Parent,Parent email,Parent phone',
    `Odo Lind,${'E'.repeat(200)},eva@example.org,`,
    `Pia Berg,Ada Berg,ada@example.org,${'1'.repeat(200)}`,
  ]);
  expect(rows).toMatchObject([
    { error: expect.stringContaining('guardians') },
    { error: expect.stringContaining('at most 80') },
    { error: null },
    { error: null, warnings: [expect.stringContaining('phone number')] },
  ]);
  expect(await familiesOf(club)).toEqual(['Pia: Ada']);
});

test('a mapping says what columns stand for, and a missing one can be asked about', async () => {
  const club = await newClub();
  const lines = ['Nr,Code,Post', '4,R2 Lind,eva@example.org'];
  await refused(bring(club, lines), 'UNREADABLE_FILE', /no column for names/);
  expect(await bring(club, lines, { reportMissing: true })).toMatchObject({
    rows: [],
    missing: expect.stringContaining('names'),
    columns: [
      { name: 'Nr', field: null },
      { name: 'Code', field: null, sample: 'R2 Lind' },
      { field: 'email' },
    ],
  });
  for (const columns of ['{', '{"Code":"shoe"}', '[]']) {
    await refused(bring(club, lines, { columns }), 'INVALID_INPUT', /columns/);
  }
  await bring(club, lines, { columns: JSON.stringify({ Code: 'name', '#3': 'guardian1.email' }) });
  expect(await familiesOf(club)).toEqual(['R2: Parent']);
});
