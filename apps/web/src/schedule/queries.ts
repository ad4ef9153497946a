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
import { detailOf, occurrencesOf, orFromCopy } from './offline/copy.ts';
import { withUnsent } from './offline/outbox.ts';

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
    async queryFn({ signal }) {
      const request = api('GET /api/schedule/occurrences', { query, signal }).then(
        (reply) => reply.occurrences,
      );
      return withUnsent(await orFromCopy(request, (copy) => occurrencesOf(copy, query)));
    },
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
    async queryFn() {
      const detail = await orFromCopy(fetchDetail(id, recurrenceId), (copy) =>
        detailOf(copy, id, recurrenceId),
      );
      const [occurrence = detail.occurrence] = withUnsent([detail.occurrence]);
      return { ...detail, occurrence };
    },
    staleTime,
  });
}

export function useTypes(): UseQueryResult<EventKind[]> {
  return useQuery({
    queryKey: ['schedule', 'types'],
    queryFn: async () =>
      (await orFromCopy(api('GET /api/schedule/types'), ({ types }) => ({ types }))).types,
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
