import { showsInConversation } from '@rookery/protocol';
import { useNavigate } from '@tanstack/react-router';
import { useEffect } from 'react';
import type { Place } from '../messages/place.ts';
import { useMessage } from '../messages/quote.tsx';

/** A link or a quote can lead to a reply that the history leaves out. That opens its thread. */
export function useLinkedReply(groupId: number, place: Place | undefined): void {
  const navigate = useNavigate({ from: '/c/$id' });
  const message = useMessage(groupId, place?.at === 'message' ? place.messageId : undefined);
  const thread = message && !showsInConversation(message) ? message.threadId : undefined;
  useEffect(() => {
    if (thread && place?.at === 'message') {
      void navigate({ search: { m: place.messageId, thread }, replace: true });
    }
  }, [thread, place, navigate]);
}
