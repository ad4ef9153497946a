import { button, composer, history, message, post, say } from './support/chat.ts';
import { expect, expectAccessible, test } from './support/fixtures.ts';

/** Everything that the app keeps on the device, as text. */
async function stored(page) {
  return JSON.stringify((await page.context().storageState({ indexedDB: true })).origins);
}

test('the app opens offline, sends what was written once, and is wiped by signing out', async ({
  newTeam,
  expectErrors,
}) => {
  // Requests may be on their way when the session ends.
  expectErrors(/status of 401/);
  const { groupId, people } = await newTeam();
  const kept = await post(people[0], groupId, 'Kick-off at ten');
  const dropped = await post(people[0], groupId, 'Wear red');
  const alex = await people[0].open(`/c/${groupId}`);
  const bea = await people[1].open('/', { serviceWorkers: 'allow' });
  await expect
    .poll(() => bea.evaluate(() => navigator.serviceWorker.controller !== null), {
      timeout: 30_000,
    })
    .toBe(true);
  await expect.poll(() => stored(bea)).toContain('Kick-off at ten');

  const devtools = await bea.context().newCDPSession(bea);
  const { installabilityErrors } = await devtools.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);

  await bea.context().setOffline(true);
  await bea.goto(`/c/${groupId}`);
  await expect(message(bea, 'Kick-off at ten')).toBeVisible();
  await expect(bea.getByText(/Offline\.|Reconnecting/)).toBeVisible();
  await say(bea, 'In a tunnel');
  await say(bea, 'Still in it');
  await bea.reload();
  await expect(history(bea).getByRole('img', { name: 'Waiting to send' })).toHaveCount(2);
  await expectAccessible(bea);

  await people[0].api('PATCH /api/messages/:id', {
    params: kept,
    body: { content: 'Kick-off at noon' },
  });
  await people[0].api('DELETE /api/messages/:id', { params: dropped });
  await bea.context().setOffline(false);
  for (const page of [alex, bea]) {
    await expect(history(page).getByRole('article')).toHaveText([
      /Kick-off at noon/,
      /Message deleted/,
      /In a tunnel/,
      /Still in it/,
    ]);
  }
  await expect(history(bea).getByRole('img', { name: 'Waiting to send' })).toHaveCount(0);

  await composer(bea).fill('An unsent thought');
  await bea.goto('/settings');
  await button(bea, 'Sign out').click();
  await button(bea.getByRole('alertdialog'), 'Sign out').click();
  await expect(button(bea, 'Sign in')).toBeVisible();
  await expect.poll(() => stored(bea)).not.toMatch(/Kick-off|unsent|Brook/);
});

test('a refused message stays, says why, and holds up no other', { tag: '@phone' }, async ({
  newTeam,
  expectErrors,
}) => {
  expectErrors(/status of 400 .*\/api\/messages/);
  const { groupId, people } = await newTeam();
  const bea = await people[1].open(`/c/${groupId}`);
  await say(bea, 'A bell \u0007 rings');
  await say(bea, 'This one is fine');
  await expect(message(bea, 'A bell').getByRole('alert')).toContainText('control characters');
  await expect(message(bea, 'This one is fine').getByRole('img', { name: 'Sent' })).toBeVisible();
  await button(bea, 'Discard').click();
  await expect(history(bea).getByRole('article')).toHaveCount(1);
});

test('a new version is offered, and takes over when accepted', async ({ newTeam }) => {
  const { people } = await newTeam();
  const bea = await people[1].open('/', { serviceWorkers: 'allow' });
  const controller = () => bea.evaluate(() => navigator.serviceWorker.controller?.scriptURL ?? '');
  await expect.poll(controller, { timeout: 30_000 }).toMatch(/sw\.js$/);

  // To the browser, a worker at another address is a new version, as one with other bytes is.
  await bea.evaluate(() => navigator.serviceWorker.register('/sw.js?next').then(() => undefined));
  await expect(bea.getByText('A new version is ready.')).toBeVisible();
  await expectAccessible(bea);
  expect(await controller()).toMatch(/sw\.js$/);
  await Promise.all([bea.waitForEvent('load'), button(bea, 'Update').click()]);
  expect(await controller()).toMatch(/next$/);
});
