import { createStore } from '@rookery/client';
import { useSnapshot, useStore } from '../../platform/index.ts';
import { unreadCountOf } from './marked-unread.ts';
import { listOf, type View } from './views.ts';

/** The conversations that count towards no total. Notifications keeps it filled. */
export const mutedIds = createStore<ReadonlySet<number>>(new Set());

export function useUnreadIn(view?: View): number {
  const muted = useStore(mutedIds, (ids) => ids);
  return useSnapshot(({ groups: conversations, workspace }) =>
    conversations
      .filter(
        (conversation) =>
          !muted.has(conversation.id) && (!view || listOf(conversation, workspace) === view),
      )
      .reduce((total, conversation) => total + unreadCountOf(conversation), 0),
  );
}
