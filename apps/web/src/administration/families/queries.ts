import type { Child } from '@rookery/protocol';
import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { familiesKey } from '../../people/index.ts';
import { api, useRefetchOn } from '../../platform/index.ts';

function useFreshFamilies(): void {
  useRefetchOn(['user:updated', 'userGroups:changed', 'admissions:changed'], familiesKey);
}

export function useChildrenOf(guardianId: number): UseQueryResult<Child[]> {
  useFreshFamilies();
  return useQuery({
    queryKey: [...familiesKey, 'of', guardianId],
    queryFn: async () => (await api('GET /api/children', { query: { guardianId } })).children,
  });
}

export function useChild(id: number): UseQueryResult<Child> {
  useFreshFamilies();
  return useQuery({
    queryKey: [...familiesKey, 'child', id],
    queryFn: async () => (await api('GET /api/children/:id', { params: { id } })).child,
  });
}
