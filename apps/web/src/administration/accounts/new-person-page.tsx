import { useNavigate } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { api, Form, Page, Segmented, useEdits } from '../../platform/index.ts';
import { NewChildForm } from '../families/new-child-form.tsx';
import { type Credentials, CredentialsDialog } from './credentials.tsx';
import { type Details, PersonFields } from './person-fields.tsx';

const blank: Details = {
  email: '',
  firstName: '',
  lastName: '',
  phone: '',
  birthDate: null,
  role: 'member',
  userGroupIds: [],
};
const ways = [
  { value: 'link', label: 'Invitation link' },
  { value: 'password', label: 'Temporary password' },
] as const;

const kinds = [
  { value: 'person', label: 'Someone who signs in' },
  { value: 'child', label: 'A child' },
] as const;

export function NewPersonPage(): ReactNode {
  const [kind, setKind] = useState<'person' | 'child'>('person');
  return (
    <Page title="Add a person" back={{ to: '/settings/people' }}>
      <Segmented label="Who" hideLabel options={kinds} value={kind} onChange={setKind} />
      {kind === 'child' ? <NewChildForm /> : <NewAccountForm />}
    </Page>
  );
}

function NewAccountForm(): ReactNode {
  const navigate = useNavigate();
  const { value: body, edit } = useEdits(blank);
  const [way, setWay] = useState<'link' | 'password'>('link');
  const [wayIn, setWayIn] = useState<Credentials>();

  async function add(): Promise<void> {
    setWayIn(
      await (way === 'link'
        ? api('POST /api/invitations', { body })
        : api('POST /api/users', { body })),
    );
  }

  return (
    <>
      <Form onSubmit={add} submitLabel={way === 'link' ? 'Invite' : 'Add'}>
        <PersonFields value={body} onChange={edit} />
        <Segmented label="They get in with" options={ways} value={way} onChange={setWay} />
      </Form>
      {wayIn && (
        <CredentialsDialog
          wayIn={wayIn}
          onClose={() => navigate({ to: '/settings/people', replace: true })}
        />
      )}
    </>
  );
}
