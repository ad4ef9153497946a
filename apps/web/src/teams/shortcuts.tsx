import type { Team } from '@rookery/protocol';
import { CalendarPlus, LogIn, MailPlus, MessageCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, IconTile, List, Row, RowLink, toastError, useMe } from '../platform/index.ts';
import { shown } from './queries.ts';

/** What someone who runs a team most often does next. */
export function Shortcuts({
  team,
  mayEditRoster,
}: {
  team: Team;
  mayEditRoster: boolean;
}): ReactNode {
  const me = useMe();
  const isMember = team.memberIds.includes(me.id);

  function joinAsCoach(): void {
    const body = { coachIds: [...team.coachIds, me.id] };
    shown(api('PATCH /api/user-groups/:id', { params: team, body })).catch(toastError);
  }

  return (
    <List label="Shortcuts">
      {isMember && (
        <RowLink
          to="/c/$id"
          params={{ id: String(team.groupId) }}
          leading={<IconTile icon={MessageCircle} size="sm" />}
          title="Open the conversation"
        />
      )}
      {!isMember && mayEditRoster && (
        <Row
          leading={<IconTile icon={LogIn} size="sm" />}
          title="Join as a coach"
          onPress={joinAsCoach}
        />
      )}
      <RowLink
        to="/schedule/new"
        search={{ team: team.id }}
        leading={<IconTile icon={CalendarPlus} size="sm" />}
        title="Schedule an event"
      />
      {me.manages && mayEditRoster && (
        <RowLink
          to="/settings/people/invite"
          search={{ team: team.id }}
          leading={<IconTile icon={MailPlus} size="sm" />}
          title="Invite by email address"
        />
      )}
    </List>
  );
}
