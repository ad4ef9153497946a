import { limits } from '@rookery/protocol';
import { type ReactNode, useState } from 'react';
import {
  AuthFrame,
  api,
  ButtonLink,
  Form,
  Loaded,
  useEdits,
  usePageTitle,
} from '../../platform/index.ts';
import { EmailField } from '../profile/fields.tsx';
import { useMail } from './queries.ts';

const back = (
  <ButtonLink to="/" variant="ghost">
    Back to sign-in
  </ButtonLink>
);

export function ForgotPassword(): ReactNode {
  usePageTitle('Forgot password');
  return (
    <Loaded query={useMail()}>{({ isSetUp }) => (isSetUp ? <ByMail /> : <ByAsking />)}</Loaded>
  );
}

function ByAsking(): ReactNode {
  return (
    <AuthFrame
      title="Forgot your password?"
      description="A manager of your team can give you a link to choose a new one."
    >
      <ButtonLink to="/contact" variant="primary">
        Contact an admin
      </ButtonLink>
      {back}
    </AuthFrame>
  );
}

function ByMail(): ReactNode {
  const { value, edit } = useEdits({ email: '' });
  const [isSent, setSent] = useState(false);

  async function send(): Promise<void> {
    await api('POST /api/auth/forgot-password', { body: value });
    setSent(true);
  }

  return isSent ? (
    <AuthFrame
      title="Check your mail"
      description={`If ${value.email} has an account here, a link is on its way. It works for ${limits.resetHours} hours.`}
    >
      {back}
    </AuthFrame>
  ) : (
    <AuthFrame
      title="Forgot your password?"
      description="We will mail you a link to choose a new one."
    >
      <Form onSubmit={send} submitLabel="Send the link" isWide>
        <EmailField value={value} onChange={edit} />
      </Form>
      {back}
    </AuthFrame>
  );
}
