import type { EventType } from '@rookery/protocol';
import { useEffect, useEffectEvent, useRef } from 'react';
import { useChanges, useClient, useIsConnected, useStore } from '../../platform/index.ts';
import { isCopyShown, renewCopy } from './copy.ts';
import { flushAnswers } from './outbox.ts';

const RETRY_MS = 15_000;

/** The longest that the copy lags behind each change. What everyone hears at once is spread over that time. */
const lags: Partial<Record<EventType, number>> = {
  'availability:answered': 500,
  'schedule:changed': 10_000,
  'userGroups:changed': 10_000,
  'me:updated': 10_000,
  'availability:changed': 120_000,
};

/** Keeps the coming weeks on the device, and sends the answers that wait there. */
export function KeepOffline({ onCaughtUp }: { onCaughtUp: () => Promise<void> }): null {
  const client = useClient();
  const isActive = useIsConnected();
  const generation = useStore(client.generation, (value) => value);
  const renewal = useRef<{ lag: number; timer: ReturnType<typeof setTimeout> }>(undefined);

  function renewWithin(lag: number): void {
    if (renewal.current && renewal.current.lag <= lag) return;
    clearTimeout(renewal.current?.timer);
    const renew = (): void => {
      renewal.current = undefined;
      // The old copy stays if this fails, and the next change or connection tries again.
      renewCopy(client).catch(() => undefined);
    };
    renewal.current = { lag, timer: setTimeout(renew, (lag * (1 + Math.random())) / 2) };
  }

  useChanges((events) => {
    for (const { type } of events) if (lags[type]) renewWithin(lags[type]);
  });

  // A node that restarts brings thousands back at once, and their changes are replayed anyway.
  const renewedFor = useRef<unknown>(undefined);
  const onConnected = useEffectEvent((current: unknown) => {
    if (renewedFor.current !== current) renewWithin(1_000);
    renewedFor.current = current;
  });

  useEffect(() => {
    if (!isActive) return;
    async function catchUp(): Promise<void> {
      if (!(await flushAnswers()) && !isCopyShown.get()) return;
      isCopyShown.set(false);
      await onCaughtUp();
    }
    onConnected(generation);
    void catchUp();
    const timer = setInterval(catchUp, RETRY_MS);
    return () => clearInterval(timer);
  }, [isActive, generation, onCaughtUp]);

  useEffect(
    () => () => {
      clearTimeout(renewal.current?.timer);
      renewal.current = undefined;
      renewedFor.current = undefined;
    },
    [],
  );
  return null;
}
