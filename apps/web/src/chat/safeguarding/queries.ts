import { queryOptions } from '@tanstack/react-query';
import { api, refetch } from '../../platform/index.ts';

export const officersQuery = queryOptions({
  queryKey: ['welfare-officers'],
  queryFn: () => api('GET /api/welfare-officers'),
});

export const blocksQuery = queryOptions({
  queryKey: ['blocks'],
  queryFn: () => api('GET /api/blocks'),
});

export async function setBlocked(userId: number, isBlocked: boolean): Promise<void> {
  const route = isBlocked ? 'PUT /api/blocks/:userId' : 'DELETE /api/blocks/:userId';
  await api(route, { params: { userId } });
  await refetch(blocksQuery.queryKey);
}
