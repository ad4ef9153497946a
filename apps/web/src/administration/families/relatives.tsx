import type { Account } from '@rookery/protocol';
import { Pencil, UserPlus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { GuardiansDialog } from '../../people/index.ts';
import {
  Avatar,
  Button,
  fullTime,
  List,
  Notice,
  nameOf,
  Row,
  RowLink,
  Section,
  useUsers,
} from '../../platform/index.ts';
import { InviteGuardian } from './dialogs.tsx';
import { useChild } from './queries.ts';

function PersonRows({ ids }: { ids: number[] }): ReactNode {
  const users = useUsers();
  return ids.map((id) => (
    <RowLink
      key={id}
      to="/settings/people/$id"
      params={{ id: String(id) }}
      leading={<Avatar user={users.get(id)} size="sm" />}
      title={nameOf(users.get(id))}
    />
  ));
}

function Guardians({ account }: { account: Account }): ReactNode {
  const users = useUsers();
  const child = useChild(account.id).data;
  const [open, setOpen] = useState<'choose' | 'invite'>();
  const onClose = (): void => setOpen(undefined);
  if (!child) return null;

  const { guardianIds, consent, erasureAskerIds } = child;
  const consentLine =
    consent &&
    `${nameOf(users.get(consent.guardianId))} consented to their sign-in on ${fullTime(consent.givenAt)}.`;
  return (
    <Section
      title="Guardians"
      description={guardianIds.length === 0 ? 'Nobody answers for them yet.' : consentLine}
      action={
        <Button size="sm" icon={Pencil} onPress={() => setOpen('choose')}>
          Edit guardians
        </Button>
      }
    >
      {erasureAskerIds.map((id) => (
        <Notice key={id} tone="warning">
          {nameOf(users.get(id))} asks for this child’s data to be erased. An admin does that with
          Delete, below.
        </Notice>
      ))}
      <List label="Guardians">
        <PersonRows ids={guardianIds} />
        <Row
          leading={<UserPlus aria-hidden />}
          title="Invite a guardian"
          onPress={() => setOpen('invite')}
        />
      </List>
      {open === 'choose' && (
        <GuardiansDialog child={{ ...account, guardianIds }} onClose={onClose} />
      )}
      {open === 'invite' && <InviteGuardian child={child} onClose={onClose} />}
    </Section>
  );
}

/** A minor's guardians, or a guardian's children, in the people manager. */
export function Relatives({ account }: { account: Account }): ReactNode {
  if (account.guardianIds) return <Guardians account={account} />;
  if (!account.childIds) return null;
  return (
    <Section title="Children">
      <List label="Children">
        <PersonRows ids={account.childIds} />
      </List>
    </Section>
  );
}
