import { pathOf } from '@rookery/client';
import type { Child } from '@rookery/protocol';
import { Download, KeyRound, Pencil, Trash2, UserPlus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { familiesKey } from '../../people/index.ts';
import {
  Avatar,
  api,
  Badge,
  Button,
  Card,
  Confirm,
  IconButton,
  List,
  Menu,
  MenuItem,
  Notice,
  nameOf,
  Row,
  refetch,
  Section,
  toastError,
  useMe,
  useUsers,
} from '../../platform/index.ts';
import { useTeams } from '../../teams/index.ts';
import { EditChild, GiveSignIn, InviteGuardian } from './dialogs.tsx';

function GuardianRow({ child, id }: { child: Child; id: number }): ReactNode {
  const guardian = useUsers().get(id);
  const name = nameOf(guardian);
  const isInvited = child.invitedGuardianIds.includes(id);

  async function withdraw(): Promise<void> {
    const guardianIds = child.guardianIds.filter((other) => other !== id);
    await api('PUT /api/users/:id/guardians', { params: { id: child.id }, body: { guardianIds } });
  }

  return (
    <Row
      leading={<Avatar user={guardian} size="sm" />}
      title={id === useMe().id ? `${name} (you)` : name}
      description="Guardian"
      trailing={isInvited && <Badge>Invited</Badge>}
      actions={
        isInvited && (
          <IconButton
            icon={X}
            label={`Withdraw the invitation of ${name}`}
            onPress={() => withdraw().catch(toastError)}
          />
        )
      }
    />
  );
}

function signInStatus({ email, hasSignedIn }: Child): string {
  if (email === null) return 'No sign-in';
  return hasSignedIn ? `Signs in as ${email}` : `Invited as ${email}`;
}

export function ChildCard({ child, siblings }: { child: Child; siblings: Child[] }): ReactNode {
  const { id, firstName, lastName, guardianIds, userGroupIds } = child;
  const me = useMe();
  const teams = useTeams().data?.userGroups.filter((team) => userGroupIds.includes(team.id)) ?? [];
  const [open, setOpen] = useState<'edit' | 'invite' | 'sign-in' | 'erase'>();
  const dialog = { child, onClose: () => setOpen(undefined) };
  const request = { params: { id } };
  const hasAskedToErase = child.erasureAskerIds.includes(me.id);

  function download(): void {
    const href = pathOf('GET /api/children/:id/export', request);
    Object.assign(document.createElement('a'), { href, download: '' }).click();
  }

  async function askToErase(method: 'PUT' | 'DELETE'): Promise<void> {
    await api(`${method} /api/children/:id/erasure-request`, request);
    await refetch(familiesKey);
  }

  const menu = (
    <Menu label={`More for ${firstName}`}>
      <MenuItem icon={Pencil} onAction={() => setOpen('edit')}>
        Edit details
      </MenuItem>
      {!child.hasSignedIn && (
        <MenuItem icon={KeyRound} onAction={() => setOpen('sign-in')}>
          {child.email ? 'Make a new sign-in link' : 'Give a sign-in'}
        </MenuItem>
      )}
      <MenuItem icon={Download} onAction={download}>
        Download their data
      </MenuItem>
      {!hasAskedToErase && (
        <MenuItem icon={Trash2} isDanger onAction={() => setOpen('erase')}>
          Ask to erase their data
        </MenuItem>
      )}
    </Menu>
  );

  return (
    <Card>
      <Section
        title={`${firstName} ${lastName}`}
        description={[...teams.map(({ name }) => name), signInStatus(child)].join(' · ')}
        action={menu}
      >
        <List label={`Guardians of ${firstName}`}>
          {guardianIds.map((guardianId) => (
            <GuardianRow key={guardianId} child={child} id={guardianId} />
          ))}
        </List>
        <Button icon={UserPlus} onPress={() => setOpen('invite')}>
          Invite another guardian
        </Button>
        {hasAskedToErase && (
          <>
            <Notice tone="warning">You have asked the admins to erase {firstName}’s data.</Notice>
            <Button onPress={() => askToErase('DELETE').catch(toastError)}>
              Take the request back
            </Button>
          </>
        )}
      </Section>
      {open === 'edit' && <EditChild {...dialog} />}
      {open === 'invite' && <InviteGuardian {...dialog} siblings={siblings} />}
      {open === 'sign-in' && <GiveSignIn {...dialog} />}
      {open === 'erase' && (
        <Confirm
          title={`Ask to erase ${firstName}’s data?`}
          confirmLabel="Ask the admins"
          onConfirm={() => askToErase('PUT')}
          onClose={dialog.onClose}
        >
          Once an admin agrees, {firstName} leaves every team, and their name, answers and messages
          are erased for good.
        </Confirm>
      )}
    </Card>
  );
}
