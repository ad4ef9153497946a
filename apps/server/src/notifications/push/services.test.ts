import { describe, expect, test } from 'vitest';
import { refused } from '../../testing/index.ts';
import { pushClubs } from '../../testing/phones.ts';

const newClub = pushClubs();

async function answering(via, ...answers) {
  const club = await newClub();
  const phone = await club.phoneOf(club.bea, via);
  phone.answers.push(...answers);
  await club.admin.send(club.channelId, 'First');
  await club.turn();
  const debug = () => club.admin.api('GET /api/push/debug');
  return { ...club, phone, debug };
}

describe.each([
  ['webPush', { status: 404 }],
  ['webPush', { status: 410 }],
  ['fcm', { status: 404, errorCode: 'UNREGISTERED' }],
])('%s answers %o', (via, answer) => {
  test('and the subscription ends', async () => {
    const { debug } = await answering(via, answer);
    expect(await debug()).toMatchObject({ subscriptions: [], waiting: 0 });
  });
});

describe.each([
  ['webPush', { status: 429, retryAfter: '120' }, 100],
  ['webPush', { status: 503 }, 0],
  ['fcm', { status: 429, errorCode: 'QUOTA_EXCEEDED', retryAfter: '120' }, 100],
  // The SDK itself retries a 503, unless the wait is over a minute.
  ['fcm', { status: 503, errorCode: 'UNAVAILABLE', retryAfter: '120' }, 100],
])('%s answers %o', (via, answer, tooSoon) => {
  test('and the push is sent again, after the wait', async () => {
    const { phone, turn } = await answering(via, answer);
    await turn(tooSoon);
    expect(phone.requests).toHaveLength(1);
    await turn(20);
    expect(phone.pushes).toMatchObject([{ body: 'First' }]);
  });
});

describe.each([
  ['webPush', { status: 403 }, 'HTTP 403'],
  ['fcm', { status: 400, errorCode: 'INVALID_ARGUMENT' }, 'messaging/invalid-argument'],
  ['fcm', { status: 401, errorCode: 'THIRD_PARTY_AUTH_ERROR' }, 'messaging/third-party-auth-error'],
])('%s answers %o', (via, answer, lastFault) => {
  test('and the push is dropped, but the subscription kept', async () => {
    const { admin, channelId, phone, turn, debug } = await answering(via, answer);
    expect(await debug()).toMatchObject({ subscriptions: [{ via, lastFault }], waiting: 0 });
    await admin.send(channelId, 'Second');
    await turn();
    expect(phone.pushes).toMatchObject([{ body: 'Second' }]);
  });
});

test('the test push says what the service answered', async () => {
  const { bea, chidi, phoneOf } = await newClub();
  const send = ({ api }, mode) => api('POST /api/push/test', { query: { mode } });
  expect(await send(bea)).toMatchObject({ outcome: 'unsubscribed' });
  const [phone, fcm] = [await phoneOf(bea), await phoneOf(chidi, 'fcm')];
  phone.answers.push({ status: 201 }, { status: 503 }, { status: 410 });
  expect(await send(bea, 'browser')).toMatchObject({ outcome: 'sent' });
  expect(await send(bea)).toEqual({ outcome: 'busy', explanation: expect.stringContaining('503') });
  expect(await send(bea)).toMatchObject({ outcome: 'gone' });
  expect(await send(bea)).toMatchObject({ outcome: 'unsubscribed' });
  expect(phone.pushes).toMatchObject([{ web_push: 8030, notification: { tag: 'test' } }]);
  await send(chidi, 'browser');
  expect(fcm.requests).toMatchObject([{ webpush: { notification: { silent: false } } }]);
});

test('the debug route is for admins and shows no whole token, nor does the Firebase config', async () => {
  const { anonymous, admin, bea, chidi, phoneOf } = await newClub();
  const [web, fcm] = [await phoneOf(bea), await phoneOf(chidi, 'fcm')];
  await refused(bea.api('GET /api/push/debug'), 'FORBIDDEN');
  const debug = await admin.api('GET /api/push/debug');
  expect(debug.subscriptions.map(({ via }) => via)).toEqual(['webPush', 'fcm']);
  for (const secret of [
    web.subscription.endpoint,
    web.subscription.keys.auth,
    fcm.subscription.fcmToken,
  ]) {
    expect(JSON.stringify(debug)).not.toContain(secret.slice(-10));
  }
  expect(await anonymous('GET /api/push/firebase-config')).toMatchObject({
    projectId: 'a-project',
  });
});

test('a subscription that could never work is refused, with the reason', async () => {
  const { bea, services } = await newClub();
  const { endpoint, keys } = services.webPushPhone('').subscription;
  const refuses = (body, why) =>
    refused(bea.api('POST /api/push/subscribe', { body }), 'INVALID_INPUT', why);
  await refuses({}, /either/);
  await refuses({ endpoint, keys, fcmToken: 'both' }, /either/);
  await refuses({ endpoint: endpoint.replace('https', 'http'), keys }, /HTTPS/);
  await refuses({ endpoint, keys: { ...keys, auth: 'short' } }, /16 bytes/);
  await refuses({ endpoint, keys: { ...keys, p256dh: 'B'.repeat(87) } }, /P-256/);
});
