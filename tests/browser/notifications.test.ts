import { firebaseEnv, startPushServices } from '@rookery/server/push-services';
import {
  button,
  history,
  link,
  message,
  post,
  say,
  showSidebar,
  sidebarRow,
} from './support/chat.ts';
import { test as base, expect, expectAccessible } from './support/fixtures.ts';

const test = base.extend({
  /** A team whose node reaches the stand-in push services. */
  pushTeam: async ({ newTeamApart }, use) => {
    const services = await startPushServices();
    await use(async (settings) => ({
      ...(await newTeamApart(services.outbound, settings)),
      services,
    }));
    services.close();
  },
});

/** Opens the app in a browser whose own push service is the stand-in. */
async function openWithPush(person, path, { subscription }) {
  const page = await person.open('/api/health', { serviceWorkers: 'allow' });
  await page.context().addInitScript((offer) => {
    let current = null;
    PushManager.prototype.getSubscription = async () => current;
    PushManager.prototype.subscribe = async () => {
      current = {
        ...offer,
        options: {},
        toJSON: () => offer,
        getKey: () => new ArrayBuffer(16),
        unsubscribe() {},
      };
      return current;
    };
  }, subscription);
  await page.goto(path);
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => undefined));
  return page;
}

async function handToWorker(page, body) {
  const devtools = await page.context().newCDPSession(page);
  const registered = new Promise((resolve) =>
    devtools.on(
      'ServiceWorker.workerRegistrationUpdated',
      ({ registrations: [one] }) => one && resolve(one),
    ),
  );
  await devtools.send('ServiceWorker.enable');
  const { registrationId, scopeURL } = await registered;
  await devtools.send('ServiceWorker.deliverPushMessage', {
    origin: scopeURL,
    registrationId,
    data: JSON.stringify(body),
  });
  await devtools.detach();
}

function shown(page) {
  return page.evaluate(async () => {
    const all = await (await navigator.serviceWorker.ready).getNotifications();
    return all.map(({ title, body, data }) => ({ title, body, url: data.url }));
  });
}

const deviceSwitch = (page) => page.getByRole('switch', { name: 'Notifications on this device' });

test('after her first message Bea is offered push, and a burst shows one notification that leads to it', {
  tag: '@phone',
}, async ({ pushTeam }) => {
  const {
    services,
    groupId,
    people: [alex, bea],
  } = await pushTeam();
  const phone = services.webPushPhone((await bea.api('GET /api/push/config')).vapidKey);
  const page = await openWithPush(bea, `/c/${groupId}`, phone);
  const offer = page.getByRole('region', { name: 'Notifications' });
  await expect(offer).toBeHidden();
  await say(page, 'Who can drive?');
  await showSidebar(page);
  await expect(offer).toBeVisible();
  await page.context().grantPermissions(['notifications']);
  await button(offer, 'Turn on').click();
  await expect(offer).toBeHidden();
  await sidebarRow(page, 'General Chat').click();
  await expect(history(page)).toBeVisible();

  const { group } = await alex.api('POST /api/groups', {
    body: { type: 'direct', memberIds: [bea.id] },
  });
  await post(alex, groupId, 'On her screen');
  await Promise.all([post(alex, group.id, '**I** can'), post(alex, group.id, '**I** can')]);
  await expect.poll(() => phone.pushes).toMatchObject([{ url: `/c/${group.id}` }]);
  const [push] = phone.pushes;
  await handToWorker(page, { ...push, id: push.id - 1, count: 1 });
  await expect.poll(() => shown(page)).toHaveLength(1);
  await handToWorker(page, {
    from: '1234',
    data: { payload: JSON.stringify({ ...push, count: 2 }) },
  });
  await expect
    .poll(() => shown(page))
    .toEqual([{ title: 'Alex Adler (2)', body: 'I can', url: `/c/${group.id}` }]);

  await page
    .context()
    .serviceWorkers()[0]
    .evaluate(async () => {
      const [notification] = await registration.getNotifications();
      const tap = new NotificationEvent('notificationclick', { notification });
      // Only a real tap may bring a window to the front.
      tap.waitUntil = (work) => work.catch(() => undefined);
      dispatchEvent(tap);
    });
  await expect(page).toHaveURL(`/c/${group.id}`);
  await expect(message(page, 'I can')).toBeVisible();
  expect(await shown(page)).toEqual([]);

  await page.goto('/settings/notifications');
  phone.answers.push({ status: 410 });
  await button(page, 'Send a test').click();
  await expect(page.getByRole('alert')).toContainText('no longer knows this device');
  await expectAccessible(page);
  const cached = await page.evaluate(async () => {
    const requests = await (await caches.open((await caches.keys())[0])).keys();
    return [...requests, ...performance.getEntriesByType('resource')].map(
      (one) => one.url ?? one.name,
    );
  });
  expect(cached.join()).not.toContain('firebase');
});

test('where FCM is set up, the Firebase SDK registers the device', { tag: '@phone' }, async ({
  pushTeam,
}) => {
  const {
    services,
    people: [alex],
  } = await pushTeam({ ...firebaseEnv, FIREBASE_VAPID_KEY: 'B'.repeat(87) });
  const phone = services.fcmPhone();
  const page = await openWithPush(alex, '/settings/notifications', services.webPushPhone(''));
  const authToken = { token: 'an-installation-token', expiresIn: '604800s' };
  await page.route('https://firebaseinstallations.googleapis.com/**', (route) =>
    route.fulfill({ json: { refreshToken: 'a-refresh-token', authToken } }),
  );
  await page.route('https://fcmregistrations.googleapis.com/**', (route) =>
    route.fulfill({ json: { token: phone.subscription.fcmToken } }),
  );
  await expect(deviceSwitch(page)).toBeEnabled();
  await page.context().grantPermissions(['notifications']);
  await page.getByText('Notifications on this device').click();
  await button(page, 'Send a test').click();
  await expect(page.getByText('The push service took it.')).toBeVisible();
  expect(phone.pushes).toMatchObject([{ tag: 'test' }]);

  await page.getByText('Notifications on this device').click();
  await expect(deviceSwitch(page)).not.toBeChecked();
  expect((await alex.api('GET /api/push/debug')).subscriptions).toEqual([]);
});

test('an iPhone is shown how to install the app, and can set quiet hours meanwhile', {
  tag: '@phone',
}, async ({ newTeam }) => {
  const {
    people: [, bea],
  } = await newTeam();
  const userAgent = 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) Mobile Safari';
  const page = await bea.open('/settings/notifications', { userAgent, hasTouch: true });
  await expect(page.getByText('Add to Home Screen')).toBeVisible();
  await page.getByText('Quiet hours', { exact: true }).click();
  await page.getByLabel('Until').selectOption('08:30');
  await expect
    .poll(() => bea.api('GET /api/notifications/settings'))
    .toMatchObject({
      quietHours: { from: '22:00', until: '08:30' },
      timeZone: 'Europe/London',
    });
  await expectAccessible(page);
});

test('a muted conversation counts nowhere, but its mentions wait in the inbox', async ({
  newTeam,
}) => {
  const {
    groupId,
    people: [alex, bea],
  } = await newTeam();
  const page = await bea.open(`/c/${groupId}?panel=info`);
  await page.getByText('Muted', { exact: true }).click();
  await page.getByLabel('For how long').selectOption('For a day');
  await expect(page.getByLabel('For how long')).toHaveValue('-1');

  await page.goto('/inbox');
  await expect(page.getByText('No mentions yet')).toBeVisible();
  await post(alex, groupId, 'Boots, @Bea');
  const tabs = page.getByRole('navigation', { name: 'Main' });
  await expect(tabs.getByRole('link', { name: 'Inbox' })).toContainText('1');
  await expect(link(tabs, 'Messages')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Boots, @Bea Brook' }).click();
  await expect(message(page, 'Boots')).toBeVisible();
});

test('a notice arrives in the inbox, is read by being seen, and leads to its screen', {
  tag: '@desktop',
}, async ({ newTeam }) => {
  const {
    people: [alex, bea],
  } = await newTeam();
  const page = await alex.open('/inbox?view=reminders');
  await expect(page.getByText('No reminders yet')).toBeVisible();
  await bea.api('POST /api/contact-messages', {
    body: { name: 'Bea', email: bea.email, text: 'Locked out' },
  });
  await expect(page.getByRole('img', { name: 'New' })).toBeVisible();
  await expect.poll(() => alex.api('GET /api/inbox/notices')).toMatchObject({ unreadCount: 0 });
  await page.getByRole('list', { name: 'Reminders' }).getByRole('button').click();
  await expect(page).toHaveURL('/settings/contact-messages');
});

test('someone who only reads is offered push once they have missed a message', {
  tag: '@phone',
}, async ({ newTeam }) => {
  const { groupId, people } = await newTeam();
  await post(people[0], groupId, 'Training is off');
  const page = await people[1].open('/', { serviceWorkers: 'allow' });
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => undefined));
  await expect(page.getByRole('region', { name: 'Notifications' })).toBeVisible();
});

test("a notice gives its event's time in the reader's own zone and style", {
  tag: '@phone',
}, async ({ newTeam }) => {
  const [alex, bea] = (await newTeam()).people;
  const times = { start: '2087-05-06T18:00', end: '2087-05-06T19:00', timeZone: 'Europe/Berlin' };
  const body = { ...times, title: 'Final', location: 'Hall', description: 'Ask <@everyone>' };
  await alex.api('POST /api/schedule/events', { body });
  const abroad = { locale: 'en-US', timezoneId: 'America/New_York' };
  const page = await bea.open('/inbox?view=reminders', abroad);
  await page.getByText(/Tue, May 6, 12:00\sPM · Hall/).tap();
  await expect(page.getByText('Ask @everyone')).toBeVisible();
});
