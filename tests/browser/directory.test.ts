import { button, composer, link, message, post } from './support/chat.ts';
import { expect, expectAccessible, test } from './support/fixtures.ts';

/** A workspace too large to be fetched whole, in which two people come last in every list. */
async function largeTeam(newTeam) {
  const team = await newTeam({ users: 400 });
  const [zoe, soren] = team.people.slice(-2);
  const rename = ({ id }, firstName, lastName) =>
    team.people[0].api('PATCH /api/users/:id', { params: { id }, body: { firstName, lastName } });
  await rename(zoe, 'Zoë', 'Žukov');
  await rename(soren, 'Søren', 'Yilmaz');
  return { ...team, zoe, soren, rename };
}

test('in a large workspace, people are fetched as they are shown and found by the server', async ({
  newTeam,
}) => {
  const { people, groupId, zoe, soren, rename } = await largeTeam(newTeam);
  await post(zoe, groupId, 'Who has the keys?');
  await post(people[0], groupId, 'Not me');
  const bea = await people[1].open(`/c/${groupId}`);

  await expect(message(bea, 'Who has the keys?')).toContainText('Zoë Žukov');
  await expect(bea.getByText('400 members')).toBeVisible();
  await rename(zoe, 'Zoë', 'Zander');
  await expect(message(bea, 'Who has the keys?')).toContainText('Zoë Zander');

  await composer(bea).pressSequentially('Ask @soren');
  await expect(bea.getByRole('option')).toHaveText(['Søren Yilmaz']);
  await composer(bea).press('Enter');
  await button(bea, 'Send').click();
  await expect(button(bea, '@Søren Yilmaz')).toBeVisible();

  await link(bea, 'Conversation details').click();
  await expect(bea.getByText('Search to find the other 350.')).toBeVisible();

  await bea.goto('/search?q=keys');
  await post(soren, groupId, 'The keys are here');
  await bea.getByLabel('Author').selectOption('Choose a person…');
  await bea.getByRole('searchbox', { name: 'Search people' }).fill('zan');
  await expectAccessible(bea);
  await bea.getByRole('dialog').getByText('Zoë Zander').click();
  await expect(bea.getByRole('list', { name: 'Results' }).getByRole('link')).toHaveText([
    /Who has the keys/,
  ]);
});

test('people are found beside a node that has no directory to search @desktop', async ({
  newTeam,
  expectErrors,
}) => {
  expectErrors(/status of 404 .*\/api\/directory/);
  const { people } = await largeTeam(newTeam);
  const bea = await people[1].open('/');
  const error = { code: 'NOT_FOUND', message: 'There is no such route.' };
  await bea.route(/\/api\/directory/, (route) => route.fulfill({ status: 404, json: { error } }));

  await link(bea, 'New chat').click();
  await expect(bea.getByText('Search to find the other 299.')).toBeVisible();
  await bea.getByRole('searchbox', { name: 'Search people' }).fill('zuk');
  await bea.getByRole('list', { name: 'People' }).getByText('Zoë Žukov').click();
  await expect(bea.getByRole('heading', { level: 1 })).toHaveText('Zoë Žukov');
});
