import { useNavigate } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { api } from '../session/api.ts';
import { Form } from '../ui/form.tsx';
import { Page } from '../ui/page.tsx';
import { Segmented } from '../ui/segmented.tsx';
import { useEdits } from '../ui/use-edits.ts';
import { type Details, PersonFields } from './person-fields.tsx';
import { type WayIn, WayInDialog } from './way-in.tsx';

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

export function NewPersonPage(): ReactNode {
  const navigate = useNavigate();
  const { value: body, edit } = useEdits(blank);
  const [way, setWay] = useState<'link' | 'password'>('link');
  const [wayIn, setWayIn] = useState<WayIn>();

  async function add(): Promise<void> {
    setWayIn(
      await (way === 'link'
        ? api('POST /api/invitations', { body })
        : api('POST /api/users', { body })),
    );
  }

  return (
    <Page title="Add a person" back={{ to: '/settings/people' }}>
      <Form onSubmit={add} submitLabel={way === 'link' ? 'Invite' : 'Add'}>
        <PersonFields value={body} onChange={edit} />
        <Segmented label="They get in with" options={ways} value={way} onChange={setWay} />
      </Form>
      {wayIn && (
        <WayInDialog
          wayIn={wayIn}
          onClose={() => navigate({ to: '/settings/people', replace: true })}
        />
      )}
    </Page>
  );
}
