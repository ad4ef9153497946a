import { useQuery } from '@tanstack/react-query';
import { useRouter } from '@tanstack/react-router';
import { type ReactNode, useEffect, useState } from 'react';
import { mutedIds } from '../conversations/muted.ts';
import {
  useChanges,
  useClient,
  useIsConnected,
  useMe,
  useRefetchOn,
  useStore,
} from '../session/hooks.ts';
import { onDemand } from '../ui/on-demand.tsx';
import { choiceOf, dismissNotifications, pushState, resumePush } from './device.ts';
import { noticesQuery, settingsQuery } from './queries.ts';
import { useReportShowing } from './showing.ts';

const Offer = onDemand(async () => (await import('./offer.tsx')).Offer);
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

function useTaps(): void {
  const { history } = useRouter();
  const { wake } = useClient();
  useEffect(() => {
    function onMessage({ data }: MessageEvent): void {
      if (data?.type !== 'OPEN') return;
      wake();
      history.push(data.url);
    }
    navigator.serviceWorker?.addEventListener('message', onMessage);
    return () => navigator.serviceWorker?.removeEventListener('message', onMessage);
  }, [history, wake]);
}

/** What notifications do on every screen. It offers them once the person has an answer to wait for. */
export function Everywhere(): ReactNode {
  const myId = useMe().id;
  const isConnected = useIsConnected();
  const canOffer = useStore(pushState, (state) => state === 'off' || state === 'needsInstall');
  const [isOffering, setOffering] = useState(false);
  useRefetchOn(['notifications:updated', 'group:left'], settingsQuery.queryKey);
  useRefetchOn(['notice:new', 'notice:read'], noticesQuery.queryKey);
  useMutedConversations();
  useReportShowing();
  useTaps();

  // Not on every reconnection: a node's death would bring all its devices to subscribe at once.
  useEffect(() => {
    if (isConnected && pushState.get() === 'starting') void resumePush(myId);
  }, [isConnected, myId]);

  useEffect(
    () => () => {
      pushState.set('starting');
      void dismissNotifications();
    },
    [],
  );

  useChanges((events) => {
    const spoke = events.some(
      ({ type, data }) => type === 'message:new' && data.userId === myId && !data.system,
    );
    if (!spoke) return;
    const choice = choiceOf(myId).get('choice') ?? 0;
    if (choice !== 'off' && choice < Date.now()) setOffering(true);
  });

  return isOffering && canOffer && <Offer onClose={() => setOffering(false)} />;
}
