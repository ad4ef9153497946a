import { useRouter } from '@tanstack/react-router';
import { useEffect, useState } from 'react';
import { useClient, useIsConnected } from '../../platform/index.ts';
import { mutedIds } from './muted.ts';
import { byActivity, listOf } from './views.ts';

/**
 * Opens the app on the list that holds the newest unread message. It looks once at the device's
 * copy and once more when that has caught up, unless the person has gone somewhere by then.
 */
export function useLandingOnUnread(): void {
  const router = useRouter();
  const { snapshot } = useClient();
  const isConnected = useIsConnected();
  const [landing] = useState(() => ({ place: router.history.location, isSettled: false }));

  useEffect(() => {
    const { pathname, state } = router.history.location;
    if (landing.isSettled || pathname !== '/' || state.key !== landing.place.state.key) return;
    landing.isSettled = isConnected;
    const { groups, workspace } = snapshot.get();
    const [newest] = groups
      .filter(({ id, unreadCount }) => unreadCount > 0 && !mutedIds.get().has(id))
      .sort(byActivity);
    if (newest && listOf(newest, workspace) === 'teams') {
      void router.navigate({ to: '/groups', replace: true });
    }
  }, [isConnected, landing, router, snapshot]);
}
