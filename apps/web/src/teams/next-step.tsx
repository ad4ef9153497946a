import type { Team } from '@rookery/protocol';
import { UserPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { peopleCount } from '../people/index.ts';
import { ButtonLink, shellStyles, useMe } from '../platform/index.ts';
import { hasOnlyCoaches, useJoinRequests, useTeams } from './queries.ts';

/** Points a coach at those who wait to join, or else at a team that nobody has joined yet. */
export function NextStep(): ReactNode {
  const myId = useMe().id;
  const teams = useTeams().data?.userGroups ?? [];
  const requests = useJoinRequests();
  if (!requests) return null;

  const asked = teams.find(({ id }) => id === requests[0]?.userGroupId);
  if (asked) {
    const { length } = requests.filter(({ userGroupId }) => userGroupId === asked.id);
    return (
      <Step team={asked} action="Review">
        {peopleCount(length)} {length === 1 ? 'is' : 'are'} waiting to join <bdi>{asked.name}</bdi>
      </Step>
    );
  }
  const empty = teams.find(
    (team) => team.coachIds.includes(myId) && hasOnlyCoaches(team) && !team.manages,
  );
  return (
    empty && (
      <Step team={empty} action="Invite">
        Nobody has joined <bdi>{empty.name}</bdi> yet
      </Step>
    )
  );
}

function Step({
  team,
  action,
  children,
}: {
  team: Team;
  action: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section aria-label="Next step" className={shellStyles.offer}>
      <UserPlus aria-hidden />
      <p>{children}</p>
      <ButtonLink
        to="/settings/groups/$id"
        params={{ id: String(team.id) }}
        size="sm"
        variant="primary"
      >
        {action}
      </ButtonLink>
    </section>
  );
}
