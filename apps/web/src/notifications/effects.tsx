import { createStore } from '@rookery/client';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { mutedIds } from '../chat/index.ts';
import {
  onDemand,
  useChanges,
  useClient,
  useIsConnected,
  useMe,
  useRefetchOn,
  useStore,
} from '../platform/index.ts';
import { choiceOf, dismissNotifications, pushState, resumePush } from './device.ts';
import { noticesQuery, settingsQuery } from './queries.ts';
import { useReportShowing } from './showing.ts';

const Offer = onDemand(async () => (await import('./offer.tsx')).Offer);
const isOffering = createStore(false);
const MINUTE_MS = 60_000;

/** A level with an end lapses without an event, so it is looked at again while there is one. */
function useMutedConversations(): void {
  const { data } = useQuery({
    ...settingsQuery,
    refetchInterval: ({ state }) =>
      state.data?.levels.some(({ until }) => until) ? MINUTE_MS : false,
  });
  useEffect(() => {
    const muted = data?.levels.filter(({ level }) => level === 'muted');
    mutedIds.set(new Set(muted?.map(({ groupId }) => groupId)));
  }, [data?.levels]);
}

/**
 * What notifications do on every screen. It offers them to someone who has missed a message, or
 * has an answer to wait for.
 */
export function NotificationEffects(): null {
  const myId = useMe().id;
  const isConnected = useIsConnected();
  const { snapshot } = useClient();
  const state = useStore(pushState, (current) => current);
  useRefetchOn(['notifications:updated', 'group:left'], settingsQuery.queryKey);
  // Deciding a team's last join request withdraws its notice.
  useRefetchOn(['notice:new', 'notice:read', 'admissions:changed'], noticesQuery.queryKey);
  useMutedConversations();
  useReportShowing();

  // Not on every reconnection: a node's death would bring all its devices to subscribe at once.
  useQuery({
    queryKey: ['push', myId],
    queryFn: () => resumePush(myId).then(() => null),
    enabled: isConnected && state === 'starting',
    retry: true,
    gcTime: 0,
  });

  useEffect(
    () => () => {
      pushState.set('starting');
      isOffering.set(false);
      void dismissNotifications();
    },
    [],
  );

  function offer(): void {
    const choice = choiceOf(myId).get('choice') ?? 0;
    if (choice !== 'off' && choice < Date.now()) isOffering.set(true);
  }

  const onStarted = useEffectEvent(() => {
    if (snapshot.get().groups.some(({ unreadCount }) => unreadCount > 0)) offer();
  });
  useEffect(() => {
    if (state !== 'starting') onStarted();
  }, [state]);

  useChanges((events) => {
    const spoke = events.some(
      ({ type, data }) => type === 'message:new' && data.userId === myId && !data.system,
    );
    if (spoke) offer();
  });

  return null;
}

/** The offer waits above the list of conversations, and takes room on no other screen. */
export function WaitingOffer(): ReactNode {
  const canOffer = useStore(pushState, (state) => state === 'off' || state === 'needsInstall');
  const isDue = useStore(isOffering, (value) => value);
  return isDue && canOffer && <Offer onClose={() => isOffering.set(false)} />;
}
