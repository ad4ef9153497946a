import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import {
  AuthFrame,
  api,
  Button,
  ButtonLink,
  enterSession,
  Form,
  LoadingState,
  refreshSession,
  Section,
  session,
  useEdits,
  usePageTitle,
  usePublicWorkspace,
  useStore,
} from '../../platform/index.ts';
import { SignedOut } from '../../sign-in/index.ts';
import { hasChildren, JoiningChildren, onlyMe, WhoJoins } from '../families/joiner-fields.tsx';
import { EmailField, NameFields, NewPasswordFields } from '../profile/fields.tsx';
import { LinkState } from './link-state.tsx';
import { useLinkToken } from './queries.ts';

export function Join(): ReactNode {
  const token = useLinkToken();
  const query = useQuery({
    queryKey: ['join-link', token],
    queryFn: () => api('POST /api/join/link', { body: { token } }),
  });
  usePageTitle('Join');
  return (
    <LinkState query={query}>
      {(link) => <JoinForm key={token} token={token} {...link} />}
    </LinkState>
  );
}

interface Props {
  token: string;
  userGroupName: string;
  needsApproval: boolean;
}

function JoinForm({ token, userGroupName, needsApproval }: Props): ReactNode {
  const navigate = useNavigate();
  const workspace = usePublicWorkspace()?.name ?? 'the team';
  const current = useStore(session, (state) => state);
  const [step, setStep] = useState<'form' | 'sign-in' | 'waiting'>('form');
  const { value, edit } = useEdits({ firstName: '', lastName: '', email: '', password: '' });
  const [joiners, setJoiners] = useState(onlyMe);
  const me = current.status === 'signed-in' ? current.client.snapshot.get().me : undefined;
  const known = useQuery({
    queryKey: ['join-link', 'children', me?.id],
    queryFn: () => api('GET /api/children', { query: { guardianId: me?.id } }),
    select: ({ children }) =>
      children.map(({ id, firstName, lastName }) => ({ id, name: `${firstName} ${lastName}` })),
    enabled: me?.childIds !== undefined,
  }).data;
  const family = hasChildren(joiners) ? joiners : undefined;
  const fields = { value: joiners, onChange: setJoiners, known };
  // A parent lands where they can see the children and invite a second guardian.
  const home = family ? '/settings/family' : '/groups';
  const title = `Join ${userGroupName}`;
  const submitLabel = needsApproval ? 'Ask to join' : 'Join';

  async function joinAsStranger(): Promise<void> {
    const { signedIn } = await api('POST /api/join/new', { body: { ...value, family, token } });
    if (!signedIn) return setStep('waiting');
    await enterSession();
    await navigate({ to: home, replace: true });
  }

  async function joinAsMember(): Promise<void> {
    const { groupId } = await api('POST /api/join', { body: { family, token } });
    if (!groupId) return setStep('waiting');
    await refreshSession();
    await navigate({ to: home, replace: true });
  }

  if (current.status === 'loading') return <LoadingState />;
  const isSignedIn = current.status === 'signed-in';
  if (step === 'waiting') {
    const then = isSignedIn
      ? 'it will appear under Team Messages'
      : 'sign in with the password that you chose';
    return (
      <AuthFrame
        title="Request sent"
        description={`Once a manager has let you into ${userGroupName}, ${then}.`}
      >
        <ButtonLink to="/">{isSignedIn ? 'Go to your messages' : 'Go to sign-in'}</ButtonLink>
      </AuthFrame>
    );
  }
  if (isSignedIn) {
    const { name } = current.client.snapshot.get().me;
    return (
      <AuthFrame title={title} description={`You are signed in to ${workspace} as ${name}.`}>
        <Form onSubmit={joinAsMember} submitLabel={submitLabel} isWide>
          <WhoJoins {...fields} />
          <JoiningChildren {...fields} />
        </Form>
        <ButtonLink to="/" variant="ghost">
          Not now
        </ButtonLink>
      </AuthFrame>
    );
  }
  if (step === 'sign-in') return <SignedOut error={current.error} />;
  return (
    <AuthFrame title={title} description={`Make your account at ${workspace}.`}>
      <Form onSubmit={joinAsStranger} submitLabel={submitLabel} isWide>
        <WhoJoins {...fields} />
        <Section title={family ? 'Your own account' : undefined}>
          <NameFields value={value} onChange={edit} />
          <EmailField value={value} onChange={edit} />
          <NewPasswordFields
            label="Password"
            value={value.password}
            onChange={(password) => edit({ password })}
          />
        </Section>
        <JoiningChildren {...fields} />
      </Form>
      <Button variant="ghost" onPress={() => setStep('sign-in')}>
        I have an account
      </Button>
    </AuthFrame>
  );
}
