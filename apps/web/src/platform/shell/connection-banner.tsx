import { onlineManager } from '@tanstack/react-query';
import { WifiOff } from 'lucide-react';
import { type ReactNode, useEffect, useState, useSyncExternalStore } from 'react';
import { useIsConnected } from '../session/hooks.ts';
import { Spinner } from '../ui/spinner.tsx';
import styles from './shell.module.css';

/** Moving to another node takes less than this, and is not worth a word. */
const GRACE_MS = 2_000;

export function ConnectionBanner(): ReactNode {
  const isConnected = useIsConnected();
  const hasNetwork = useSyncExternalStore(onlineManager.subscribe, () => navigator.onLine);
  const [isLate, setLate] = useState(false);

  useEffect(() => {
    setLate(false);
    if (isConnected) return;
    const timer = setTimeout(setLate, GRACE_MS, true);
    return () => clearTimeout(timer);
  }, [isConnected]);

  return (
    <div role="status">
      {!hasNetwork && (
        <p className={styles.banner}>
          <WifiOff aria-hidden /> Offline. Messages will send when you are back.
        </p>
      )}
      {hasNetwork && isLate && (
        <p className={styles.banner}>
          <Spinner /> Reconnecting…
        </p>
      )}
    </div>
  );
}
