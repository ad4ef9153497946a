import { limits } from '@rookery/protocol';
import { focusManager } from '@tanstack/react-query';
import { useEffect, useSyncExternalStore } from 'react';
import { shownId } from '../chat/index.ts';
import { useClient, useIsConnected, useStore } from '../platform/index.ts';
import { dismissNotifications, pushState } from './device.ts';

const RENEW_MS = (limits.showingSeconds * 1000 * 2) / 3;

/** Tells the server which conversation is on screen, so that it does not push that one here. */
export function useReportShowing(): void {
  const client = useClient();
  const isConnected = useIsConnected();
  const hasPush = useStore(pushState, (state) => state === 'on');
  const isVisible = useSyncExternalStore(focusManager.subscribe, () => !document.hidden);
  const openId = useStore(shownId, (id) => id);

  useEffect(() => {
    if (!(hasPush && isConnected && isVisible && openId)) return;
    function report(groupId: number | null): void {
      client.command('conversation:showing', { groupId }).catch(() => undefined);
    }
    void dismissNotifications(`c${openId}`);
    report(openId);
    const renewing = setInterval(report, RENEW_MS, openId);
    return () => {
      clearInterval(renewing);
      report(null);
    };
  }, [client, hasPush, isConnected, isVisible, openId]);
}
