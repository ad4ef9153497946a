import type { MyConversation } from '@rookery/protocol';
import { useEffect, useEffectEvent } from 'react';
import { api, useIsConnected } from '../../platform/index.ts';

/** A conversation that is marked as unread counts as one message at least. */
export function unreadCountOf({ unreadCount, markedUnreadId }: MyConversation): number {
  return unreadCount || (markedUnreadId ? 1 : 0);
}

export function firstUnreadOf({
  unreadIds: [first],
  markedUnreadId,
}: MyConversation): number | undefined {
  return first && markedUnreadId ? Math.min(first, markedUnreadId) : (first ?? markedUnreadId);
}

export function markUnread(id: number, messageId: number | null): Promise<unknown> {
  return api('PUT /api/groups/:id/unread', { params: { id }, body: { messageId } });
}

/** Opening a conversation takes its mark off. If that fails, the mark stays until the next time. */
export function useMarkCleared({ id, markedUnreadId }: MyConversation): void {
  const isConnected = useIsConnected();
  const clear = useEffectEvent(() => {
    if (markedUnreadId) markUnread(id, null).catch(() => undefined);
  });
  useEffect(() => {
    if (isConnected) clear();
  }, [isConnected]);
}
