import { createStore, isTransient } from '@rookery/client';
import { deviceStorage } from '../platform/index.ts';
import { isIos } from './ios.ts';

export type PushState = 'starting' | 'unsupported' | 'needsInstall' | 'blocked' | 'off' | 'on';

export const pushState = createStore<PushState>('starting');

/** What the person last said on this device: `off`, or the time until which not to ask. */
export function choiceOf(userId: number): ReturnType<typeof deviceStorage<'off' | number>> {
  return deviceStorage(userId, 'push');
}

/**
 * Subscribes again on every start, because browsers change and drop subscriptions unannounced.
 * Rejects if the server could not be told, which is worth another try.
 */
export async function resumePush(userId: number): Promise<void> {
  const isInstalled = matchMedia('(display-mode: standalone)').matches;
  if (isIos && !isInstalled) return pushState.set('needsInstall');
  if (!('PushManager' in window && 'serviceWorker' in navigator))
    return pushState.set('unsupported');
  const worker = await navigator.serviceWorker.ready;
  if (Notification.permission === 'denied') return pushState.set('blocked');
  if (Notification.permission === 'default' || choiceOf(userId).get('choice') === 'off') {
    return pushState.set('off');
  }
  try {
    await (await import('./subscription.ts')).subscribe(worker);
    pushState.set('on');
  } catch (error) {
    if (isTransient(error)) throw error;
    pushState.set('off');
  }
}

/** Call it straight from a tap: iOS asks for permission at no other time. */
export async function turnPushOn(userId: number): Promise<void> {
  const permission = await Notification.requestPermission();
  if (permission !== 'granted') return pushState.set(permission === 'denied' ? 'blocked' : 'off');
  await (await import('./subscription.ts')).subscribe(await navigator.serviceWorker.ready);
  choiceOf(userId).remove('choice');
  pushState.set('on');
}

export async function turnPushOff(userId: number): Promise<void> {
  await (await import('./subscription.ts')).unsubscribe(await navigator.serviceWorker.ready);
  choiceOf(userId).put('choice', 'off');
  pushState.set('off');
}

/** Clears this device's notifications: those with a tag, or all. */
export async function dismissNotifications(tag?: string): Promise<void> {
  const worker = await navigator.serviceWorker?.getRegistration();
  for (const shown of (await worker?.getNotifications?.({ tag })) ?? []) shown.close();
}
