import { queryOptions } from '@tanstack/react-query';
import { api } from '../platform/index.ts';

export const settingsQuery = queryOptions({
  queryKey: ['settings'],
  queryFn: () => api('GET /api/settings'),
});
