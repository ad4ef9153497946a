import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import {
  AuthFrame,
  api,
  enterSession,
  Form,
  TextField,
  usePageTitle,
  usePublicWorkspace,
} from '../../platform/index.ts';
import { NewPasswordFields } from '../profile/fields.tsx';
import { LinkState } from './link-state.tsx';
import { useLinkToken } from './queries.ts';

/** Where an invitation or a reset link leads. */
export function Welcome(): ReactNode {
  const navigate = useNavigate();
  const workspace = usePublicWorkspace()?.name ?? 'the team';
  const token = useLinkToken();
  const [password, setPassword] = useState('');
  const query = useQuery({
    queryKey: ['link', token],
    queryFn: () => api('POST /api/auth/link', { body: { token } }),
  });
  usePageTitle('Choose a password');

  async function redeem(): Promise<void> {
    await api('POST /api/auth/link/redeem', { body: { token, password } });
    await enterSession();
    await navigate({ to: '/', replace: true });
  }

  return (
    <LinkState query={query}>
      {({ email, firstName, isInvitation }) => (
        <AuthFrame
          title={isInvitation ? `Welcome, ${firstName}` : 'Choose a new password'}
          description={
            isInvitation
              ? `Choose a password to join ${workspace}.`
              : 'You will be signed out on your other devices.'
          }
        >
          <Form onSubmit={redeem} submitLabel={isInvitation ? 'Join' : 'Save and sign in'} isWide>
            <TextField label="Email" autoComplete="username" isReadOnly value={email} />
            <NewPasswordFields label="Password" value={password} onChange={setPassword} />
          </Form>
        </AuthFrame>
      )}
    </LinkState>
  );
}
