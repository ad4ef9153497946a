import { limits } from '@rookery/protocol';
import { focusManager } from '@tanstack/react-query';
import { useLocation } from '@tanstack/react-router';
import { useEffect, useSyncExternalStore } from 'react';
import { useClient, useIsConnected, useStore } from '../session/hooks.ts';
import { dismissNotifications, pushState } from './device.ts';

const RENEW_MS = (limits.showingSeconds * 1000 * 2) / 3;

/** Tells the server which conversation is on screen, so that it does not push that one here. */
export function useReportShowing(): void {
  const client = useClient();
  const isConnected = useIsConnected();
  const hasPush = useStore(pushState, (state) => state === 'on');
  const isVisible = useSyncExternalStore(focusManager.subscribe, () => !document.hidden);
  const openId = useLocation({ select: ({ pathname }) => /^\/c\/(\d+)$/.exec(pathname)?.[1] });

  useEffect(() => {
    if (!(hasPush && isConnected && isVisible && openId)) return;
    function report(groupId: number | null): void {
      client.command('conversation:showing', { groupId }).catch(() => undefined);
    }
    void dismissNotifications(`c${openId}`);
    report(Number(openId));
    const renewing = setInterval(report, RENEW_MS, Number(openId));
    return () => {
      clearInterval(renewing);
      report(null);
    };
  }, [client, hasPush, isConnected, isVisible, openId]);
}
