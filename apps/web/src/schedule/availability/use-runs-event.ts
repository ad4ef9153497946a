import { type Occurrence, runsTeam } from '@rookery/protocol';
import { useMe } from '../../platform/index.ts';
import { useTeams } from '../../teams/index.ts';

/** Whether the viewer manages, or coaches every team that the event invites. */
export function useRunsEvent({ userGroupIds }: Occurrence): boolean {
  const me = useMe();
  const teams = useTeams().data?.userGroups ?? [];
  const runs = (id: number): boolean => teams.some((team) => team.id === id && runsTeam(me, team));
  return me.manages || (userGroupIds.length > 0 && userGroupIds.every(runs));
}
