import { type ReactNode, useEffect, useState } from 'react';
import {
  onDemand,
  setTitle,
  useClient,
  useIsConnected,
  useRefetchOn,
  useStore,
} from '../../platform/index.ts';
import { scheduledQuery } from '../scheduled/scheduled-line.tsx';
import { useUnreadThreads } from '../threads/unread.ts';
import { useLandingOnUnread } from './landing.ts';
import { useCurrentHeadcount } from './member-count.ts';
import { mutedIds, useUnreadIn } from './muted.ts';
import { useUndeliverableMessages } from './undeliverable.ts';
import { byActivity } from './views.ts';

const Switcher = onDemand(async () => (await import('./switcher.tsx')).Switcher);
const PREFETCHED = 6;

/** What chat does on every screen: the unread total, recent history for offline use, and Ctrl-K. */
export function ChatWideEffects(): ReactNode {
  const { snapshot, timelines } = useClient();
  const isConnected = useIsConnected();
  const muted = useStore(mutedIds, (ids) => ids);
  const threads = useUnreadThreads().filter(({ groupId }) => !muted.has(groupId));
  const unread = useUnreadIn() + threads.length;
  const [isSwitching, setSwitching] = useState(false);
  useUndeliverableMessages();
  useCurrentHeadcount();
  useLandingOnUnread();
  useRefetchOn(['thread:changed', 'group:left'], ['threads']);
  useRefetchOn(['scheduled:changed'], scheduledQuery.queryKey);

  useEffect(() => {
    showUnread(unread);
    return () => showUnread(0);
  }, [unread]);

  useEffect(() => {
    if (!isConnected) return;
    for (const { id } of snapshot.get().groups.toSorted(byActivity).slice(0, PREFETCHED)) {
      timelines.prefetch(id).catch(() => undefined);
    }
  }, [isConnected, snapshot, timelines]);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      // What is typed right after Ctrl-K must not land in the composer while the code loads.
      if (event.ctrlKey || event.metaKey) Switcher.preload();
      if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      setSwitching((wasSwitching) => !wasSwitching);
    }
    window.addEventListener('keydown', onKeyDown, true);
    return () => window.removeEventListener('keydown', onKeyDown, true);
  }, []);

  return isSwitching && <Switcher onClose={() => setSwitching(false)} />;
}

function showUnread(unread: number): void {
  setTitle({ unread });
  if ('setAppBadge' in navigator) navigator.setAppBadge(unread).catch(() => undefined);
}
