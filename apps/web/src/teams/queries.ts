import { planIncludes, type ReplyOf } from '@rookery/protocol';
import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { api, refetch, useRefetchOn, useWorkspace } from '../platform/index.ts';

const queryKey = ['user-groups'];

/** The teams and joint conversations, kept current. A plan without them has none. */
export function useTeams(): UseQueryResult<ReplyOf<'GET /api/user-groups'>> {
  const isOnPlan = planIncludes(useWorkspace().plan, 'userGroups');
  useRefetchOn(['userGroups:changed'], queryKey);
  return useQuery({
    queryKey: [...queryKey, isOnPlan],
    queryFn: () => (isOnPlan ? api('GET /api/user-groups') : { userGroups: [], multiGroups: [] }),
  });
}

/** Resolves once the screen shows the change, without waiting for its event. */
export async function shown<T>(change: Promise<T>): Promise<T> {
  const reply = await change;
  await refetch(queryKey);
  return reply;
}
