import type { UnreadThread } from '@rookery/protocol';
import { queryOptions, useQuery } from '@tanstack/react-query';
import { api } from '../../platform/index.ts';

/** Events keep it current, from `ChatWideEffects`, so no reader need fetch it again. */
const unreadThreadsQuery = queryOptions({
  queryKey: ['threads', 'unread'],
  queryFn: () => api('GET /api/inbox/threads/unread'),
  staleTime: Number.POSITIVE_INFINITY,
});

export function useUnreadThreads(): UnreadThread[] {
  return useQuery(unreadThreadsQuery).data?.threads ?? [];
}
