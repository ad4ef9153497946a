/// <reference lib="webworker" />
import { type PushPayload, withoutMarks } from '@rookery/protocol';
import { inLocalTime } from '../notifications/worker.ts';

declare const self: ServiceWorkerGlobalScope;

/** A notification that replaces one this recent makes no second sound. */
const SOUND_AGAIN_MS = 60_000;

/** FCM wraps what it carries. Its SDK is not in this worker, so nothing else shows the push. */
function payloadOf(data: PushMessageData | null): PushPayload {
  const body = data?.json();
  return body.data?.payload ? JSON.parse(body.data.payload) : body;
}

/** Every push shows something, or Safari would end the subscription. */
async function show(push: PushPayload): Promise<void> {
  const { id, title, body, url, tag, count, badge } = push;
  const [before] = await self.registration.getNotifications({ tag });
  const isRecent = Date.now() - (before?.data.soundedAt ?? 0) < SOUND_AGAIN_MS;
  const renotify = tag === 'test' || (before?.data.id !== id && !isRecent);
  const options = {
    body: count === undefined ? inLocalTime(push) : withoutMarks(body),
    icon: '/icons/192.png',
    data: { id, url, soundedAt: renotify ? Date.now() : before?.data.soundedAt },
    tag,
    renotify,
    silent: false,
  };
  await self.registration.showNotification(
    count && count > 1 ? `${title} (${count})` : title,
    options,
  );
  if (badge !== undefined && 'setAppBadge' in self.navigator)
    await self.navigator.setAppBadge(badge);
}

/** An open app goes there by itself, and so keeps what is being typed or uploaded. */
async function open(url: string): Promise<void> {
  const windows = await self.clients.matchAll({ type: 'window' });
  const app = windows.find((one) => !new URL(one.url).pathname.startsWith('/api/'));
  if (!app) return void (await self.clients.openWindow(url));
  app.postMessage({ type: 'OPEN', url });
  await app.focus();
}

/** Web Push is always on offer, so it stands in until the app next starts. */
async function subscribeAgain(): Promise<void> {
  const { pushManager } = self.registration;
  const { vapidKey } = await (await fetch('/api/push/config')).json();
  await (await pushManager.getSubscription())?.unsubscribe();
  const subscription = await pushManager.subscribe({
    userVisibleOnly: true,
    applicationServerKey: vapidKey,
  });
  await fetch('/api/push/subscribe', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(subscription),
  });
}

self.addEventListener('push', (event) => event.waitUntil(show(payloadOf(event.data))));
self.addEventListener('pushsubscriptionchange', (event) => event.waitUntil(subscribeAgain()));
self.addEventListener('notificationclick', (event) => {
  event.notification.close();
  event.waitUntil(open(event.notification.data.url));
});
