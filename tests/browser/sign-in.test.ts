import { gzipSync } from 'node:zlib';
import { createApi } from '@rookery/client';
import { loopbackFetch } from '@rookery/stack';
import {
  button,
  composer,
  history,
  link,
  message,
  post,
  say,
  showSidebar,
  sidebarRow,
} from './support/chat.ts';
import { expect, expectAccessible, PASSWORD, test } from './support/fixtures.ts';

async function signIn(page, email, password) {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await button(page, 'Sign in').click();
}

test('a link leads through sign-in to its conversation, on under 200 KB of gzipped JavaScript', async ({
  newTeam,
  visit,
  expectErrors,
}) => {
  expectErrors(/status of 401 .*\/api\/auth\/login/);
  const { url, groupId, people } = await newTeam({ canSignIn: true });
  const [alex, bea] = people;
  await post(alex, groupId, 'Welcome, **everyone**');
  const page = await visit(`${url}/c/${groupId}`);

  await expect(page.getByRole('heading', { name: 'Riverside Rovers' })).toBeVisible();
  await signIn(page, bea.email, 'not her password');
  await expect(page.getByRole('alert')).toBeVisible();
  await expectAccessible(page);
  await signIn(page, bea.email.toUpperCase(), PASSWORD);
  await expect(message(page, 'Welcome, everyone')).toBeVisible();
  await say(page, 'Glad to be here');
  await showSidebar(page);
  await expect(sidebarRow(page, 'General Chat')).toContainText('You: Glad to be here');

  const scripts = await page.evaluate(() => {
    const loaded = performance.getEntriesByType('resource').map(({ name }) => name);
    const sources = [...new Set(loaded)].filter((name) => name.endsWith('.js'));
    return Promise.all(sources.map(async (source) => (await fetch(source)).text()));
  });
  const bytes = scripts.reduce((total, script) => total + gzipSync(script).length, 0);
  console.log(`Sign-in and chat: ${bytes} bytes of gzipped JavaScript in ${scripts.length} files`);
  expect(bytes).toBeGreaterThan(50_000);
  expect(bytes).toBeLessThan(200_000);
});

test('a newcomer must choose a password, and is told when another device takes their place', {
  tag: '@phone',
}, async ({ newTeam, visit, expectErrors }) => {
  expectErrors(/status of 401/);
  const { url, people } = await newTeam();
  const email = 'zoe@example.org';
  const { temporaryPassword } = await people[0].api('POST /api/users', {
    body: { email, firstName: 'Zoë' },
  });

  const first = await visit(url);
  await signIn(first, email, temporaryPassword);
  await first.getByLabel('New password').fill('only Zoë knows this');
  await first.getByLabel('Repeat it').fill('only Zoë knows that');
  await button(first, 'Save and continue').click();
  await expect(first.getByRole('alert')).toHaveText('The two passwords are not the same.');
  await expectAccessible(first);
  await first.getByLabel('Repeat it').fill('only Zoë knows this');
  await button(first, 'Save and continue').click();
  await sidebarRow(first, 'General Chat').click();
  await composer(first).fill('Half a thought');

  const second = await visit(url);
  await signIn(second, email, 'only Zoë knows this');
  await expect(first.getByText('you signed in on another device')).toBeVisible();
  await expect(history(first)).toBeHidden();

  await signIn(first, email, 'only Zoë knows this');
  await expect(composer(first)).toHaveValue('Half a thought');
});

test('an address that belongs to no workspace says so', { tag: '@phone' }, async ({
  deployment,
  visit,
  expectErrors,
}) => {
  expectErrors(/status of 404/);
  const page = await visit(deployment.url.replace('//', '//nobody-here.'));
  await expect(page.getByRole('heading', { name: 'There is no workspace here' })).toBeVisible();
  await expectAccessible(page);
});

test('the theme and the text size can be chosen, and last', async ({ newTeam }) => {
  const { people, groupId } = await newTeam({ messages: 6 });
  const page = await people[1].open('/settings');
  await page.getByRole('link', { name: 'Appearance' }).click();
  await page.getByText('Dark', { exact: true }).click();
  await page.getByText('Largest').click();
  await expectAccessible(page);

  await page.goto(`/c/${groupId}`);
  await expect(message(page, '#6')).toBeInViewport();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await expect(page.locator('html')).toHaveCSS('font-size', '20px');
  await expect(link(page, 'Conversation details')).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);
});

test('a suspended person, and the people of a suspended workspace, are told so', {
  tag: '@phone',
}, async ({ deployment, newTeam, expectErrors }) => {
  expectErrors(/status of 40[13]/, /WebSocket connection/);
  const { slug, groupId, people } = await newTeam({ messages: 1, canSignIn: true });
  const [bea, chidi] = await Promise.all(
    people.slice(1).map((person) => person.open(`/c/${groupId}`)),
  );
  for (const page of [bea, chidi]) await expect(page.getByText('2 online')).toBeVisible();
  const headers = { 'x-host-admin-key': deployment.hostAdminKey };
  const operator = createApi({ url: deployment.url, headers, fetch: loopbackFetch });
  const setStatus = (status) =>
    operator('PATCH /api/host/tenants/:slug', { params: { slug }, body: { status } });

  await people[0].api('POST /api/users/:id/suspend', { params: { id: people[1].id } });
  await expect(bea.getByText('Your session has ended')).toBeVisible();
  await signIn(bea, people[1].email, PASSWORD);
  await expect(bea.getByRole('alert')).toContainText('suspended');

  await setStatus('suspended');
  await expect(chidi.getByRole('heading', { name: 'This workspace is suspended' })).toBeVisible();
  await expectAccessible(chidi);
  await setStatus('active');
  await button(chidi, 'Try again').click();
  await expect(message(chidi, '#1')).toBeVisible();
});
