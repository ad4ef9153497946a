import type { RouterHistory } from '@tanstack/react-router';
import { session } from '../platform/index.ts';

/** Goes where a tapped notification leads, which the service worker passes on. */
export function followTaps(history: RouterHistory): void {
  navigator.serviceWorker?.addEventListener('message', ({ data }) => {
    if (data?.type !== 'OPEN') return;
    const current = session.get();
    if (current.status === 'signed-in') current.client.wake();
    if (data.url !== history.location.href) history.push(data.url);
  });
}
