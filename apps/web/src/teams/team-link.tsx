import { runsTeam } from '@rookery/protocol';
import { Shapes } from 'lucide-react';
import type { ReactNode } from 'react';
import { List, RowLink, type SlotProps, useMe } from '../platform/index.ts';
import { useTeams } from './queries.ts';

/** Leads those who run a team from its conversation to its page. */
export function TeamLink({ conversation }: SlotProps['conversationInfo']): ReactNode {
  const me = useMe();
  const team = useTeams().data?.userGroups.find(({ groupId }) => groupId === conversation.id);
  if (!team || !runsTeam(me, team)) return null;
  return (
    <List>
      <RowLink
        to="/settings/groups/$id"
        params={{ id: String(team.id) }}
        leading={<Shapes />}
        title="Roster and join link"
      />
    </List>
  );
}
