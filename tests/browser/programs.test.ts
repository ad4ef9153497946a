import { createApi } from '@rookery/client';
import { loopbackFetch } from '@rookery/stack';
import { button, message } from './support/chat.ts';
import { expect, expectAccessible, test } from './support/fixtures.ts';

async function takeSecret(page, name, action) {
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Name').fill(name);
  await button(dialog, action).click();
  const secret = await dialog.getByLabel(/^(Token|Address)$/).inputValue();
  await button(dialog, 'Done').click();
  return secret;
}

test('an admin makes a bot, and revokes its token', { tag: '@desktop' }, async ({ newTeam }) => {
  const { url, people } = await newTeam();
  const page = await people[0].open('/settings/bots');
  await button(page, 'New bot').click();
  const bot = createApi({
    url,
    token: await takeSecret(page, 'Scores', 'Make bot'),
    fetch: loopbackFetch,
  });
  expect((await bot('GET /api/auth/me')).user.name).toBe('Scores');
  await expectAccessible(page);

  await button(page, 'Revoke First token').click();
  await button(page.getByRole('alertdialog'), 'Revoke').click();
  await expect(page.getByText('It has no token')).toBeVisible();
  await expect(bot('GET /api/auth/me')).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
});

test('a webhook posts into its conversation, marked as a bot', { tag: '@phone' }, async ({
  newTeam,
}) => {
  const { groupId, people } = await newTeam();
  const page = await people[0].open(`/c/${groupId}?panel=info`);
  await button(page, 'Add a webhook').click();
  const address = await takeSecret(page, 'Weather', 'Make address');
  await loopbackFetch(address, { method: 'POST', body: '{"text":"Pitch 2 is *closed*"}' });
  await page.goto(`/c/${groupId}`);
  await expect(message(page, 'Pitch 2 is closed')).toContainText('Bot');
});

test('the API reference can be browsed, and asks no other site for anything', {
  tag: '@desktop',
}, async ({ newTeam }) => {
  const { url, people } = await newTeam();
  const page = await people[0].open('/api/health');
  const origins = new Set();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  await page.goto('/api/docs');
  // The page is busy for seconds with the schemas of every route.
  await page.getByRole('link', { name: 'bots', exact: true }).click({ timeout: 60_000 });
  await page.getByText('Make a bot').click();
  await expect(page.getByText('Access: admin.')).toBeVisible();
  expect([...origins]).toEqual([url]);
});
