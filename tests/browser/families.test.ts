import { button, message, say } from './support/chat.ts';
import { expect, expectAccessible, PASSWORD, test } from './support/fixtures.ts';

const field = (scope, name) => scope.getByLabel(name, { exact: true });
/** The input itself is hidden behind its drawn box. */
const tick = (scope, name) => scope.locator('label', { hasText: name }).click();
const answerOf = (page, child, title) =>
  page.getByRole('group', { name: `${child}’s answer to ${title}` });

test('a parent joins by a link, adds two children and answers for each', { tag: '@phone' }, async ({
  newTeam,
  visit,
}) => {
  test.slow();
  const {
    people: [admin],
  } = await newTeam();
  const { userGroup: team } = await admin.api('POST /api/user-groups', {
    body: { name: 'Under 11s', coachIds: [admin.id] },
  });
  const { joinLink } = await admin.api('POST /api/user-groups/:id/join-links', {
    params: team,
    body: {},
  });
  async function plan(title, inDays) {
    const day = new Date(Date.now() + inDays * 86_400_000).toISOString().slice(0, 10);
    const times = { start: `${day}T10:00`, end: `${day}T11:00`, timeZone: 'UTC' };
    const body = {
      title,
      ...times,
      userGroupIds: [team.id],
      isPrivate: true,
      tracksAvailability: true,
    };
    return (await admin.api('POST /api/schedule/events', { body })).event;
  }
  const training = await plan('Training', 2);

  const page = await visit(joinLink.url);
  await tick(page, 'My children');
  await field(page, 'First name').nth(0).fill('Mara');
  await field(page, 'Email').fill('mara@example.org');
  await field(page, 'Password').fill(PASSWORD);
  await field(page, 'Repeat it').fill(PASSWORD);
  await field(page, 'First name').nth(1).fill('Odo');
  await button(page, 'Add another child').click();
  await field(page, 'First name').nth(2).fill('Ida');
  await expectAccessible(page);
  await button(page, 'Join').click();

  await expect(page.getByRole('heading', { name: 'Ida' })).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Invite another guardian').first().click();
  await field(page, 'First name').fill('Jon');
  await field(page, 'Email').fill('jon@example.org');
  await button(page, 'Invite').click();
  const jon = await visit(await field(page, 'Personal link').inputValue());
  await field(jon, 'Password').fill(PASSWORD);
  await field(jon, 'Repeat it').fill(PASSWORD);
  await field(jon, 'Repeat it').press('Enter');
  await expect(jon).not.toHaveURL(/welcome/);

  await page.goto('/schedule/pending');
  await button(answerOf(page, 'Odo', 'Training'), 'Going').click();
  await button(answerOf(page, 'Ida', 'Training'), 'Not Going').click();
  await expect(page.getByText('You have answered everything.')).toBeVisible();
  await expectAccessible(page);

  await jon.goto(`/schedule/event/${training.id}`);
  await expect(button(answerOf(jon, 'Odo', 'Training'), 'Going')).toHaveAttribute(
    'aria-pressed',
    'true',
  );
  await expect(jon.getByText('Answered by Mara.')).toHaveCount(2);
  await expect(jon.getByRole('list', { name: 'Not Going' })).toContainText('Ida');

  await plan('Match', 3);
  await page.goto(`/c/${team.groupId}`);
  await button(answerOf(page, 'Odo', 'Match'), 'Going').click();
  await button(answerOf(page, 'Ida', 'Match'), 'Going').click();
  await expect(page.getByRole('region', { name: 'Match' })).toContainText('2 going');
  await say(page, 'We can drive');
  const coach = await admin.open(`/c/${team.groupId}`);
  await expect(message(coach, 'We can drive')).toContainText('Odo and Ida’s parent');
});
