import type { EventFields } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { Switch, useMe } from '../../platform/index.ts';
import { useTeams } from '../../teams/index.ts';
import { useInvitableTeams } from '../queries.ts';
import { Toggles } from './toggles.tsx';

export type Invitation = Pick<EventFields, 'userGroupIds' | 'isPrivate' | 'tracksAvailability'>;

interface Props {
  draft: Invitation;
  onChange: (changes: Partial<Invitation>) => void;
}

export function InviteFields({ draft, onChange }: Props): ReactNode {
  const { manages } = useMe();
  const options = useInvitableTeams().map(({ id, name }) => ({ value: id, label: name }));
  const existing = useTeams().data?.userGroups.map(({ id }) => id) ?? draft.userGroupIds;
  const invited = draft.userGroupIds.filter((id) => existing.includes(id));
  const { chosen = [], beyondReach = [] } = Object.groupBy(invited, (id) =>
    options.some(({ value }) => value === id) ? 'chosen' : 'beyondReach',
  );
  const withNone =
    draft.isPrivate || draft.userGroupIds.length > 0
      ? 'Nobody else is invited yet.'
      : 'With none chosen, everyone is invited.';
  return (
    <>
      <Toggles
        label="Invite"
        description={invited.length === 0 ? withNone : 'They are told, also in their conversation.'}
        options={options}
        chosen={chosen}
        onChange={(ids) => onChange({ userGroupIds: [...beyondReach, ...ids] })}
      />
      <Switch
        description="Only those who are invited, and managers, can see it."
        isDisabled={!manages}
        isSelected={draft.isPrivate}
        onChange={(isPrivate) => onChange({ isPrivate })}
      >
        Private
      </Switch>
      <Switch
        isSelected={draft.tracksAvailability}
        onChange={(tracksAvailability) => onChange({ tracksAvailability })}
      >
        Ask who is going
      </Switch>
    </>
  );
}
