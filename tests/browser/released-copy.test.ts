import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createApi } from '@rookery/client';
import { startPostgres, startTogether } from '@rookery/stack';
import { connectionTo, read, urlOf } from '../release/support/deployment.ts';
import {
  emptyDeployment,
  frozen,
  loadFrozenData,
  serve,
  unexpired,
} from '../release/support/frozen.ts';
import { composer, history, message, post } from './support/chat.ts';
import { test as base, expect } from './support/fixtures.ts';

const test = base.extend({
  /** The address of today's node, on the data that the release wrote. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  url: async ({}, use) => {
    const dir = await mkdtemp(join(tmpdir(), 'rookery-'));
    const { node, stop } = await startTogether(async (own) => {
      const env = await emptyDeployment(await own(startPostgres({ dir })), dir, 'released');
      await loadFrozenData(env);
      return { node: await own(serve(env)) };
    });
    await use(urlOf(node));
    await stop();
    await rm(dir, { recursive: true, maxRetries: 5 });
  },
});

test("the release's offline copy opens with no server, and its unsent message arrives once", {
  tag: '@phone',
}, async ({ url, visit, expectErrors }) => {
  expectErrors(/ERR_CONNECTION_REFUSED/, /WebSocket connection/);
  const { channelId, admin, member } = frozen('club.json.gz');
  const token = unexpired(member.token);
  const stored = frozen('browser.json.gz');
  // The copy counts as outdated even while today's snapshot has the shape of the release's.
  stored.indexedDB[0].stores[0].records[0].value.shape = 'of the release';
  const storageState = { cookies: [], origins: [{ ...stored, origin: url }] };
  const bea = await visit(`${url}/api/health`, { token, storageState });
  // The app's own files still load, as they would from the service worker.
  let isCutOff = true;
  await bea.route('/api/**', (route) => (isCutOff ? route.abort() : route.continue()));
  await bea.routeWebSocket(/socket\.io/, (socket) =>
    isCutOff ? socket.close() : socket.connectToServer(),
  );

  await bea.goto(`/c/${channelId}`);

  await expect(message(bea, 'Lunch?')).toBeVisible();
  await expect(composer(bea)).toHaveValue('Half a thought');
  const unsent = message(bea, 'Written in a tunnel');
  await expect(unsent.getByRole('img', { name: 'Waiting to send' })).toBeVisible();

  isCutOff = false;
  await bea.evaluate(() => dispatchEvent(new Event('online')));

  await expect(unsent.getByRole('img', { name: 'Sent' })).toBeVisible();
  await expect(history(bea).getByText('Written in a tunnel')).toHaveCount(1);
  await expect(composer(bea)).toHaveValue('Half a thought');
  const alex = { api: createApi(connectionTo(url, unexpired(admin.token))) };
  await post(alex, channelId, 'Welcome back');
  await expect(message(bea, 'Welcome back')).toBeVisible();
  const { messages } = await read({ url, token }, `/api/messages/group/${channelId}`);
  expect(messages.filter(({ content }) => content === 'Written in a tunnel')).toHaveLength(1);
});
