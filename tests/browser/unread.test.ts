import { button, history, link, message, post, say } from './support/chat.ts';
import { expect, test } from './support/fixtures.ts';

const unreadOf = async ({ api }) => (await api('GET /api/sync')).groups[0].unreadCount;

async function postMany(person, groupId, count) {
  for (let number = 1; number <= count; number++) await post(person, groupId, `Unread ${number}.`);
}

/** Opens a conversation, reads it, and leaves the app with its copy on the device. */
async function readAndLeave([alex, bea], groupId) {
  await post(alex, groupId, 'Seen before');
  const page = await bea.open(`/c/${groupId}`);
  await expect(message(page, 'Seen before')).toBeVisible();
  await expect.poll(() => unreadOf(bea)).toBe(0);
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  const copy = async () => JSON.stringify(await page.context().storageState({ indexedDB: true }));
  await expect.poll(copy).toContain('timelines');
  await page.goto('/api/health');
  return page;
}

function forgetTimelines(page) {
  return page.evaluate(async () => {
    const resultOf = (request) =>
      new Promise((resolve) => {
        request.onsuccess = () => resolve(request.result);
      });
    const database = await resultOf(indexedDB.open('keyval-store'));
    const store = database.transaction('keyval', 'readwrite').objectStore('keyval');
    const copy = await resultOf(store.get('copy'));
    await resultOf(store.put({ ...copy, saved: { snapshot: copy.saved.snapshot } }, 'copy'));
    await new Promise((resolve) => store.transaction.addEventListener('complete', resolve));
  });
}

for (const copy of ['with', 'without']) {
  test(`opened from a notification, ${copy} its history on the device, a conversation stops at what was missed`, {
    tag: '@phone',
  }, async ({ newTeam }) => {
    const { groupId, people } = await newTeam();
    const [alex, bea] = people;
    const page = await readAndLeave(people, groupId);
    if (copy === 'without') await forgetTimelines(page);
    await postMany(alex, groupId, 70);

    // The stream is the last to arrive.
    const hasPage = Promise.withResolvers();
    await page.routeWebSocket(/socket\.io/, (socket) =>
      hasPage.promise.then(() => socket.connectToServer()),
    );
    await page.goto(`/c/${groupId}`);
    await expect(message(page, copy === 'with' ? 'Seen before' : 'Unread 70.')).toBeInViewport();
    hasPage.resolve();
    await expect(history(page).getByText('New messages')).toBeInViewport();
    await expect(message(page, 'Unread 1.')).toBeInViewport();
    await expect.poll(() => unreadOf(bea)).toBeLessThan(70);
    expect(await unreadOf(bea)).toBeGreaterThan(35);
  });
}

test('with the stream down, sending reads nothing, and a new conversation is not called deleted', {
  tag: '@phone',
}, async ({ newTeam }) => {
  const { groupId, people } = await newTeam();
  const [alex, bea] = people;
  const page = await readAndLeave(people, groupId);
  await postMany(alex, groupId, 3);
  const body = { type: 'direct', memberIds: [bea.id] };
  const { group } = await alex.api('POST /api/groups', { body });
  await post(alex, group.id, 'A first word');
  let isDown = true;
  await page.routeWebSocket(/socket\.io/, (socket) =>
    isDown ? socket.close() : socket.connectToServer(),
  );

  await page.goto(`/c/${groupId}`);
  await say(page, 'Anyone?');
  await expect(message(page, 'Anyone?').getByRole('img', { name: 'Sent' })).toBeVisible();
  await page.goto(`/c/${group.id}`);
  await expect(page.getByText(/Reconnecting/)).toBeVisible();
  await expect(page.getByText('not available')).toBeHidden();
  expect(await unreadOf(bea)).toBe(3);
  isDown = false;
  await expect(message(page, 'A first word')).toBeVisible();
});

test('nothing is read behind a panel, or while nobody is there', { tag: '@phone' }, async ({
  newTeam,
}) => {
  const { groupId, people } = await newTeam();
  const [alex, bea] = people;
  const page = await bea.open('/api/health');
  await page.clock.install();
  await page.goto(`/c/${groupId}`);
  await link(page, 'Conversation details').tap();
  await expect(page.getByText('3 members').last()).toBeVisible();
  await post(alex, groupId, 'Behind the panel');
  await expect(page).toHaveTitle(/^\(1\)/);
  await page.goBack();
  await expect.poll(() => unreadOf(bea)).toBe(0);

  await page.clock.fastForward('02:00');
  await post(alex, groupId, 'To an empty room');
  await expect(message(page, 'To an empty room')).toBeVisible();
  await expect(page).toHaveTitle(/^\(1\)/);
  await page.keyboard.press('Shift');
  await expect.poll(() => unreadOf(bea)).toBe(0);
});

test('unread messages that could not be loaded stay unread', { tag: '@phone' }, async ({
  newTeam,
}) => {
  const { groupId, people } = await newTeam();
  const [alex, bea] = people;
  await postMany(alex, groupId, 70);
  const page = await bea.open('/api/health');
  await page.route(/around=/, (route) => route.abort(), { times: 1 });
  await Promise.all([page.waitForResponse(/messages\/group/), page.goto('/')]);
  await page.getByRole('link', { name: 'General Chat' }).tap();

  await expect(page.getByText('Some messages could not be loaded.')).toBeVisible();
  await expect(message(page, 'Unread 70.')).toBeInViewport();
  await expect(page).toHaveTitle(/^\(70\)/);
  await button(page, 'Try again').tap();
  await expect(message(page, 'Unread 1.')).toBeInViewport();
  await expect(page).toHaveTitle(/^\([456]\d\)/);
});
