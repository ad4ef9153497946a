import type { NotificationSettings } from '@rookery/protocol';
import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query';
import { api, queryClient } from '../platform/index.ts';

/** Events keep these two current, from `NotificationEffects`, so no other reader need fetch them again. */
export const settingsQuery = queryOptions({
  queryKey: ['notification-settings'],
  queryFn: () => api('GET /api/notifications/settings'),
  staleTime: Number.POSITIVE_INFINITY,
});

export const noticesQuery = infiniteQueryOptions({
  queryKey: ['notices'],
  queryFn: ({ pageParam }) =>
    api('GET /api/inbox/notices', { query: { before: pageParam || undefined } }),
  initialPageParam: 0,
  getNextPageParam: ({ notices, hasMore }) => (hasMore ? notices.at(-1)?.id : undefined),
  staleTime: Number.POSITIVE_INFINITY,
});

export function keepSettings(settings: NotificationSettings): void {
  queryClient.setQueryData(settingsQuery.queryKey, settings);
}
