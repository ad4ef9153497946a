import { type Occurrence, planIncludes } from '@rookery/protocol';
import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { lazy, type ReactNode, useRef } from 'react';
import { api, Count, refetch, useChanges, useRefetchOn, useWorkspace } from '../platform/index.ts';

/** A whole team answers within moments, and each answer should not cost every viewer a request. */
const GATHER_MS = 500;

/** Leads the key of every query that shows answers. */
export const ANSWERED = ['schedule', 'answered'];
const PENDING = ['schedule', 'pending'];

const KeepOffline = lazy(() =>
  import('./offline/keep-offline.tsx').then((file) => ({ default: file.KeepOffline })),
);

export function refetchSchedule(): Promise<void> {
  return refetch(['schedule']);
}

export function usePending(): UseQueryResult<Occurrence[]> {
  return useQuery({
    queryKey: PENDING,
    queryFn: async () => (await api('GET /api/schedule/pending')).occurrences,
    staleTime: 60_000,
  });
}

export function PendingCount(): ReactNode {
  return <Count value={usePending().data?.length ?? 0} label="to answer" />;
}

/** Keeps every query of the schedule current, whichever screen made it. */
export function LiveSchedule(): ReactNode {
  const isGathering = useRef(false);
  useRefetchOn(['schedule:changed', 'userGroups:changed', 'me:updated'], ['schedule']);
  useRefetchOn(['availability:answered'], PENDING);
  useChanges((events) => {
    if (isGathering.current || !events.some(({ type }) => type === 'availability:changed')) return;
    isGathering.current = true;
    setTimeout(() => {
      isGathering.current = false;
      void refetch(ANSWERED);
    }, GATHER_MS);
  });
  return (
    planIncludes(useWorkspace().plan, 'schedule') && <KeepOffline onCaughtUp={refetchSchedule} />
  );
}
