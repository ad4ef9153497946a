import { runsTeam, type Team } from '@rookery/protocol';
import { type Actor, anyOf, refusal, type Tx } from '../platform/index.ts';
import { loadTeam } from './load.ts';

// Who runs a team is the protocol's `runsTeam`. These are the ways in which the server asks it.

type Caller = Pick<Actor, 'userId' | 'manages'>;

/** Fetches a team for one of its coaches or a manager, and refuses anyone else. */
export async function teamRunBy(tx: Tx, { userId, manages }: Caller, id: number): Promise<Team> {
  const team = await loadTeam(tx, id);
  if (!runsTeam({ id: userId, manages }, team)) throw refusal('team.coachesOnly');
  return team;
}

/** The teams that this person coaches, whether or not they manage too. */
export async function coachedTeamIds({ db }: Tx, userId: number): Promise<number[]> {
  const rows = await db
    .selectFrom('userGroupMembers')
    .select('userGroupId')
    .where('userId', '=', userId)
    .where('isCoach', '=', true)
    .execute();
  return rows.map((row) => row.userGroupId);
}

/** The coaches of these teams, or of any, leaving out those who are suspended. */
export async function activeCoachIds({ db }: Tx, teamIds?: number[]): Promise<number[]> {
  const all = db
    .selectFrom('userGroupMembers')
    .innerJoin('users', 'users.id', 'userId')
    .select('userId')
    .distinct()
    .where('isCoach', '=', true)
    .where('status', '=', 'active');
  const rows = await (teamIds ? all.where('userGroupId', '=', anyOf(teamIds)) : all).execute();
  return rows.map((row) => row.userId);
}
