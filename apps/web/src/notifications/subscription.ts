import type { RequestOf } from '@rookery/protocol';
import { api } from '../platform/index.ts';
import { isIos } from './ios.ts';

type Offer = RequestOf<'POST /api/push/subscribe'>['body'];

/** A worker has one subscription, tied to one key, so one made with another key must go first. */
async function clearForKey({ pushManager }: ServiceWorkerRegistration, key: string): Promise<void> {
  const current = await pushManager.getSubscription();
  const bytes = new Uint8Array(current?.options.applicationServerKey ?? new ArrayBuffer(0));
  const wanted = atob(key.replaceAll('-', '+').replaceAll('_', '/'));
  if (String.fromCharCode(...bytes) !== wanted) await current?.unsubscribe();
}

async function byFcm(worker: ServiceWorkerRegistration): Promise<Offer> {
  const config = await api('GET /api/push/firebase-config');
  const { fcmTokenOf } = await import('./firebase.ts');
  await clearForKey(worker, config.vapidKey);
  return { fcmToken: await fcmTokenOf(config, worker) };
}

async function byWebPush(worker: ServiceWorkerRegistration, vapidKey: string): Promise<Offer> {
  await clearForKey(worker, vapidKey);
  const subscription = await worker.pushManager
    .subscribe({ userVisibleOnly: true, applicationServerKey: vapidKey })
    .catch((cause) => {
      const advice =
        'Private windows have none, and some browsers keep it behind a privacy setting.';
      throw new Error(`This browser could not reach its push service. ${advice}`, { cause });
    });
  const { endpoint, keys: { p256dh = '', auth = '' } = {} } = subscription.toJSON();
  return { endpoint, keys: { p256dh, auth } };
}

/** By FCM where the server has it and it works, and otherwise by Web Push. */
export async function subscribe(worker: ServiceWorkerRegistration): Promise<void> {
  const { vapidKey, hasFcm } = await api('GET /api/push/config');
  const fcm = hasFcm && !isIos ? await byFcm(worker).catch(() => undefined) : undefined;
  const offer = fcm ?? (await byWebPush(worker, vapidKey));
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  await api('POST /api/push/subscribe', { body: { ...offer, timeZone } });
}

export async function unsubscribe({ pushManager }: ServiceWorkerRegistration): Promise<void> {
  await api('DELETE /api/push/subscribe');
  await (await pushManager.getSubscription())?.unsubscribe();
}
