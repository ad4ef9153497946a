import { addDays, type DayRange, toInstant } from '@rookery/calendar';
import type { EventDetail, EventKind, Occurrence, OccurrenceQuery, Team } from '@rookery/protocol';
import {
  keepPreviousData,
  type UsePrefetchQueryOptions,
  type UseQueryResult,
  usePrefetchQuery,
  useQuery,
} from '@tanstack/react-query';
import type { CSSProperties } from 'react';
import { api, useMe } from '../platform/index.ts';
import { useTeams } from '../teams/index.ts';
import { ANSWERED } from './live.tsx';

/** Changes arrive by the socket, so what has been fetched stays good. */
const staleTime = 60_000;

type Filters = Pick<OccurrenceQuery, 'q' | 'answer'>;

function occurrencesIn(
  { firstDate, days, timeZone }: DayRange,
  filters: Filters,
): UsePrefetchQueryOptions<Occurrence[]> {
  const midnight = (date: string): string => toInstant(date, timeZone).toISOString();
  const query = {
    from: midnight(firstDate),
    to: midnight(addDays(firstDate, days)),
    timeZone,
    ...filters,
  };
  return {
    queryKey: [...ANSWERED, 'occurrences', query],
    queryFn: async ({ signal }) =>
      (await api('GET /api/schedule/occurrences', { query, signal })).occurrences,
    staleTime,
  };
}

export function useOccurrences(range: DayRange, filters: Filters): UseQueryResult<Occurrence[]> {
  // While someone types, the last matches stay. Another period's events would only mislead.
  const placeholderData = filters.q ? keepPreviousData : undefined;
  return useQuery({ ...occurrencesIn(range, filters), placeholderData });
}

/** Fetches a neighbouring period ahead of time, so that a swipe shows it at once. */
export function usePrefetch(range: DayRange): void {
  usePrefetchQuery(occurrencesIn(range, {}));
}

export function fetchDetail(id: number, recurrenceId?: string): Promise<EventDetail> {
  return api('GET /api/schedule/events/:id', { params: { id }, query: { recurrenceId } });
}

export function useDetail(id: number, recurrenceId?: string): UseQueryResult<EventDetail> {
  return useQuery({
    queryKey: [...ANSWERED, 'event', id, recurrenceId],
    queryFn: () => fetchDetail(id, recurrenceId),
    staleTime,
  });
}

export function useTypes(): UseQueryResult<EventKind[]> {
  return useQuery({
    queryKey: ['schedule', 'types'],
    queryFn: async () => (await api('GET /api/schedule/types')).types,
    staleTime,
  });
}

/** Gives an element's style the colour of an event type, as `--type`. */
export function useTypeColour(): (typeId: number) => CSSProperties & { '--type': string } {
  const { data: types } = useTypes();
  return (typeId) => ({
    '--type': types?.find(({ id }) => id === typeId)?.colour ?? 'var(--line-strong)',
  });
}

/** The teams that the viewer may schedule for. */
export function useInvitableTeams(): Team[] {
  const me = useMe();
  const all = useTeams().data?.userGroups ?? [];
  return all.filter(({ memberIds }) => me.manages || memberIds.includes(me.id));
}
