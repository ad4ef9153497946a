import { createStore } from '@rookery/client';
import { useSnapshot, useStore } from '../../platform/index.ts';
import { type View, viewOf } from './views.ts';

/** The conversations that count towards no total. Notifications keeps it filled. */
export const mutedIds = createStore<ReadonlySet<number>>(new Set());

export function useUnreadIn(view?: View): number {
  const muted = useStore(mutedIds, (ids) => ids);
  return useSnapshot(({ groups }) =>
    groups
      .filter((group) => !muted.has(group.id) && (!view || viewOf(group) === view))
      .reduce((total, group) => total + group.unreadCount, 0),
  );
}
