import type { MyConversation } from '@rookery/protocol';
import { useCallback, useEffect, useEffectEvent, useRef, useState } from 'react';
import { toastError, useClient, useIsConnected, useStore } from '../../platform/index.ts';
import { firstUnreadOf } from '../conversations/marked-unread.ts';

/** The scroll position that is wanted. Each request is a new object, so it can be asked for twice. */
export type Place = { at: 'end' } | { at: 'message' | 'unread'; messageId: number };

export interface Navigation {
  /** The last place whose messages have been loaded. */
  place: Place | undefined;
  /** Why the wanted position could not be loaded. */
  error: unknown;
  goTo: (place: Place) => void;
  retry: () => void;
}

/** Opens a conversation at a linked message, or else where this person stopped reading. */
export function usePlace(conversation: MyConversation, linkedId: number | undefined): Navigation {
  const { timelines } = useClient();
  const isConnected = useIsConnected();
  const isMissing = useStore(timelines, (all) => !all.has(conversation.id));
  const [place, setPlace] = useState<Place>();
  const [error, setError] = useState<unknown>();
  const wanted = useRef<Place>(undefined);
  const hasArrived = useRef(false);

  const goTo = useCallback(
    async (next: Place) => {
      wanted.current = next;
      try {
        await timelines.open(conversation.id, next.at === 'end' ? undefined : next.messageId);
        if (wanted.current !== next) return;
        hasArrived.current = true;
        setError(undefined);
        setPlace(next);
      } catch (cause) {
        if (wanted.current !== next) return;
        if (next.at === 'message' && hasArrived.current) return toastError(cause);
        setError(cause);
        setPlace((current) => current ?? { at: 'end' });
      }
    },
    [timelines, conversation.id],
  );

  const retry = (): void => void (wanted.current && goTo(wanted.current));
  const firstUnread = firstUnreadOf(conversation);
  const begin = useEffectEvent(() => {
    void goTo(firstUnread ? { at: 'unread', messageId: firstUnread } : { at: 'end' });
  });
  useEffect(() => {
    if (linkedId) void goTo({ at: 'message', messageId: linkedId });
    else if (!wanted.current) begin();
  }, [linkedId, goTo]);

  // An app that has just woken learns what is unread while the newest page is still on its way.
  useEffect(() => {
    if (firstUnread && !place && wanted.current?.at === 'end') begin();
  }, [firstUnread, place]);

  // The client drops a timeline that it can no longer trust, and a load may have failed offline.
  const recover = useEffectEvent(() => {
    if (error) retry();
    else if (isMissing && place) {
      setPlace(undefined);
      begin();
    }
  });
  useEffect(() => {
    if (isConnected) recover();
  }, [isMissing, isConnected]);

  return { place, error, goTo, retry };
}
