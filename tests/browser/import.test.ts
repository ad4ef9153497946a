import { button } from './support/chat.ts';
import { expect, expectAccessible, test } from './support/fixtures.ts';

async function paste(page, rows) {
  await button(page, 'Paste rows').click();
  await page.getByLabel('Rows', { exact: true }).fill(rows.map((row) => row.join('\t')).join('\n'));
  await button(page, 'Preview').click();
}

test('a pasted roster makes a family, and a corrected column is remembered', {
  tag: '@phone',
}, async ({ newTeam }) => {
  const [admin] = (await newTeam()).people;
  const page = await admin.open('/settings/people/import');
  const roster = [
    ['Player', 'Age group', 'Parent', 'Parent email'],
    ['Odo Lind', 'U9', 'Eva Lind', 'eva@example.org'],
    ['Pia Lind', 'U11', 'Eva Lind', 'eva@example.org'],
  ];
  const ageGroup = page.getByLabel('What Age group holds');
  const added = page.getByRole('list', { name: 'New' });
  await paste(page, roster);
  await ageGroup.selectOption('Teams');
  await expect(added).toContainText('U9 · Child of eva@example.org');
  await expectAccessible(page);

  await page.reload();
  await paste(page, roster);
  await expect(ageGroup).toHaveValue('userGroups');
  await button(page, 'Import 3 people').click();
  await expect(page.getByText('3 people imported')).toBeVisible();
});

test('a fixture list asks for a missing column, and for our team', { tag: '@desktop' }, async ({
  newTeam,
}) => {
  const [admin] = (await newTeam()).people;
  const page = await admin.open('/schedule/import');
  await paste(page, [
    ['Date', 'KO', 'A', 'B'],
    ['2087-05-17', '10:00', 'U9', 'U8'],
    ['2087-05-17', '12:00', 'U7', 'U6'],
  ]);
  await expect(page.getByText('no column for titles')).toBeVisible();
  await page.getByLabel('What A holds').selectOption('Home team');
  await page.getByLabel('What B holds').selectOption('Away team');
  await page.getByLabel('Which team is yours?').selectOption('U8');
  await expect(page.getByRole('list', { name: 'To add' })).toContainText('Away');
  await expectAccessible(page);
  await button(page, 'Add 1 event').click();
  await expect(page.getByRole('link', { name: 'U9 v U8' })).toBeVisible();
});
