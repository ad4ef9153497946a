import { addMinutes } from '@rookery/calendar';
import type { Occurrence } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { useTeams } from '../teams/index.ts';
import { spanOf, spell } from './dates.ts';
import { readCopy } from './offline/copy.ts';

/** "Away against Rovers", or nothing for an event that is no match. */
export function fixtureLabel({ opponent, homeOrAway }: Occurrence): string {
  const where = homeOrAway && { home: 'At home', away: 'Away' }[homeOrAway];
  if (!opponent) return where ?? '';
  return where ? `${where} against ${opponent}` : `Against ${opponent}`;
}

export function meetingLabel(occurrence: Occurrence): string {
  const { meetMinutes } = occurrence;
  if (meetMinutes === null) return '';
  return `Meet at ${spell('clock', addMinutes(spanOf(occurrence)[0], -meetMinutes))}`;
}

export function useTeamNames({ userGroupIds }: Occurrence): string {
  const live = useTeams().data?.userGroups;
  const kept = useQuery({
    queryKey: ['schedule', 'kept-teams'],
    queryFn: async () => (await readCopy())?.teams ?? [],
    enabled: !live,
  });
  const teams = live ?? kept.data ?? [];
  return teams.flatMap(({ id, name }) => (userGroupIds.includes(id) ? name : [])).join(', ');
}
