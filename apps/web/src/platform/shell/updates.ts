import { registerSW } from 'virtual:pwa-register';
import { toast } from '../ui/toast.tsx';

/** An installed app may stay open for weeks, so it looks for a new version when it is shown. */
export function offerUpdates(): void {
  const update = registerSW({
    onNeedRefresh: () => toast('A new version is ready.', { label: 'Update', onPress: accept }),
    onRegisteredSW(_, registration) {
      document.addEventListener('visibilitychange', () => {
        if (!document.hidden) registration?.update().catch(() => undefined);
      });
    },
  });

  function accept(): void {
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    void update();
  }
}
