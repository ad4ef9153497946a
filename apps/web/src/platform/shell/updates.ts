import { toast } from '../ui/toast.tsx';

function offer(next: ServiceWorker): void {
  toast('A new version is ready.', {
    label: 'Update',
    onPress() {
      // Another tab may have accepted it already.
      if (next.state === 'activated') return location.reload();
      navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
      next.postMessage({ type: 'SKIP_WAITING' });
    },
  });
}

function watch(registration: ServiceWorkerRegistration): void {
  // The first version takes over by itself, so only one that waits behind another is offered.
  const offerWaiting = (): void => {
    if (registration.waiting && registration.active) offer(registration.waiting);
  };
  const follow = (): void => registration.installing?.addEventListener('statechange', offerWaiting);
  offerWaiting();
  follow();
  registration.addEventListener('updatefound', follow);
  // An installed app may stay open for weeks, so it looks for a new version when it is shown.
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden) registration.update().catch(() => undefined);
  });
}

/** Registers the service worker. workbox-window would do the same, for 2 KB of the first download. */
export function offerUpdates(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  const register = (): Promise<void> =>
    navigator.serviceWorker
      .register('/sw.js')
      .then(watch)
      .catch(() => undefined);
  if (document.readyState === 'complete') void register();
  else addEventListener('load', register);
}
