import { planIncludes, type Snapshot, type Team } from '@rookery/protocol';
import { api, refetch } from '../../platform/index.ts';
import { makeFirstLink, shown } from '../../teams/index.ts';
import { settingsQuery } from '../../workspace/index.ts';

export interface Answers {
  name: string;
  clubName: string;
  timeZone: string;
  teamName: string;
  safeguarding: boolean;
}

/** A team of that name is taken over, be it one that every workspace has or one of an earlier try. */
async function coachTeam(name: string, myId: number): Promise<Team> {
  const { userGroups } = await api('GET /api/user-groups');
  const known = userGroups.find((team) => team.name.toLowerCase() === name.toLowerCase());
  const coachIds = [...(known?.coachIds ?? []), myId];
  const { userGroup: team } = await shown(
    known
      ? api('PATCH /api/user-groups/:id', { params: known, body: { coachIds } })
      : api('POST /api/user-groups', { body: { name, coachIds } }),
  );
  await makeFirstLink(team);
  return team;
}

export async function finishSetUp(): Promise<void> {
  await api('POST /api/set-up/finish');
  await refetch(settingsQuery.queryKey);
}

/** Each step can be repeated, so after a failure the form is simply sent again. Returns the team. */
export async function saveSetUp(
  { me, workspace }: Pick<Snapshot, 'me' | 'workspace'>,
  { name, clubName, timeZone, teamName, safeguarding }: Answers,
): Promise<Team | undefined> {
  const [firstName, ...rest] = name.trim().split(/\s+/);
  await api('PATCH /api/profile', { body: { firstName, lastName: rest.join(' ') } });
  await api('PATCH /api/settings', { body: { timeZone, safeguarding } });
  if (planIncludes(workspace.plan, 'branding')) {
    await api('PATCH /api/branding', { body: { name: clubName } });
  }
  const team = teamName.trim() ? await coachTeam(teamName.trim(), me.id) : undefined;
  await finishSetUp();
  return team;
}
