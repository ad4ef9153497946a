import { type Invitation, limits } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { useSearch } from '@tanstack/react-router';
import { RotateCw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { peopleCount } from '../../people/index.ts';
import { api, Button, Form, Page, TextField, useMe } from '../../platform/index.ts';
import { TeamChoices, useTeams } from '../../teams/index.ts';
import { readAddressList } from './address-list.ts';
import { IssuedLinks } from './issued-links.tsx';

export function InvitePage(): ReactNode {
  const [invitations, setInvitations] = useState<Invitation[]>();
  return (
    <Page title="Invite people" back={{ to: '/settings/people' }}>
      {invitations ? (
        <IssuedLinks invitations={invitations} />
      ) : (
        <InviteForm onInvited={setInvitations} />
      )}
    </Page>
  );
}

function InviteForm({ onInvited }: { onInvited: (invitations: Invitation[]) => void }): ReactNode {
  const { team } = useSearch({ from: '/_app/settings/people/invite' });
  const isAdmin = useMe().role === 'admin';
  const teams = useTeams().data?.userGroups ?? [];
  const [text, setText] = useState('');
  const [userGroupIds, setTeamIds] = useState(team ? [team] : []);
  const { data: absent = [] } = useQuery({
    queryKey: ['not-signed-in', team],
    queryFn: () =>
      api('GET /api/users', {
        query: { stage: 'new', userGroupId: team, limit: limits.peoplePage },
      }),
    select: ({ users }) => users.filter(({ manages }) => isAdmin || !manages),
    gcTime: 0,
  });
  const unlisted = absent.filter(({ email }) => !text.includes(`<${email}>`));

  function listAbsent(): void {
    const lines = unlisted.map(({ name, email }) => `${name} <${email}>`);
    setText([text.trim(), ...lines].filter(Boolean).join('\n'));
  }

  async function invite(): Promise<void> {
    const body = { people: readAddressList(text), userGroupIds };
    onInvited((await api('POST /api/invitations/batch', { body })).invitations);
  }

  return (
    <Form onSubmit={invite} submitLabel="Invite">
      <TextField
        label="Names and email addresses"
        description="Paste them from a mail or a spreadsheet. Each gets a link of their own."
        placeholder={'Bea Brook, bea@example.org\nKim Lee, kim@example.org'}
        rows={8}
        isRequired
        value={text}
        onChange={setText}
      />
      {unlisted.length > 0 && (
        <Button icon={RotateCw} onPress={listAbsent}>
          Add {peopleCount(unlisted.length)} who never signed in
        </Button>
      )}
      <TeamChoices
        label="Teams"
        teams={teams}
        isLocked={({ manages }) => manages && !isAdmin}
        selectedIds={userGroupIds}
        onChange={setTeamIds}
      />
    </Form>
  );
}
