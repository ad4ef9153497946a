import type { Me } from '../people/users.ts';

/** A team is run by its own coaches, and by everyone who manages the workspace. */
export function runsTeam(me: Pick<Me, 'id' | 'manages'>, team: { coachIds: number[] }): boolean {
  return me.manages || team.coachIds.includes(me.id);
}
