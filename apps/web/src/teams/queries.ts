import { planIncludes, type ReplyOf, type Team } from '@rookery/protocol';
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

/** Who waits to join the teams that the viewer runs, the oldest first. */
export function useJoinRequests(): ReplyOf<'GET /api/join-requests'>['joinRequests'] | undefined {
  const key = ['join-requests'];
  useRefetchOn(['admissions:changed', 'userGroups:changed'], key);
  return useQuery({ queryKey: key, queryFn: () => api('GET /api/join-requests') }).data
    ?.joinRequests;
}

export function useJoinLinks(
  id: number,
): UseQueryResult<ReplyOf<'GET /api/user-groups/:id/join-links'>> {
  const key = ['join-links', id];
  useRefetchOn(['admissions:changed'], key);
  return useQuery({
    queryKey: key,
    queryFn: () => api('GET /api/user-groups/:id/join-links', { params: { id } }),
  });
}

export function hasOnlyCoaches({ memberIds, coachIds }: Team): boolean {
  return memberIds.length === coachIds.length;
}

/** A new team's link lasts a month, and its coach approves each person who uses it. */
export async function makeFirstLink({ id }: Team): Promise<void> {
  await api('POST /api/user-groups/:id/join-links', {
    params: { id },
    body: { needsApproval: true, days: 30 },
  });
  await refetch(['join-links', id]);
}
