import { isTransient } from '@rookery/client';
import type { ApiError, ErrorCode } from '@rookery/protocol';
import { type ReactNode, useEffect, useState } from 'react';
import { AuthFrame, Form, refreshSession } from '../platform/index.ts';
import { ChoosePassword } from './choose-password.tsx';
import { SignIn } from './sign-in.tsx';

const notices: Partial<Record<ErrorCode, string>> = {
  UNAUTHENTICATED: 'Your session has ended. Sign in again to continue.',
  SESSION_DISPLACED: 'You were signed out here because you signed in on another device.',
};

interface Props {
  error?: ApiError;
  /** The app was open until a moment ago. */
  wasCutOff?: boolean;
}

/** The sign-in form, or the reason why this browser cannot open the app. */
export function SignedOut({ error, wasCutOff }: Props): ReactNode {
  const [temporary, setTemporary] = useState('');

  if (error?.code === 'PASSWORD_CHANGE_REQUIRED') return <ChoosePassword temporary={temporary} />;
  if (error?.code === 'TENANT_SUSPENDED') {
    return (
      <Blocked title="This workspace is suspended">
        Nothing has been deleted. Its admin can ask the host to restore it.
      </Blocked>
    );
  }
  if (error?.code === 'UNKNOWN_TENANT') {
    return (
      <Blocked title="There is no workspace here">
        Check the spelling of {location.host}, or ask your team for its link.
      </Blocked>
    );
  }
  if (error && isTransient(error)) return <Blocked title="No connection">{error.message}</Blocked>;
  const isNews = error && (wasCutOff || error.code !== 'UNAUTHENTICATED');
  return (
    <SignIn
      notice={isNews ? (notices[error.code] ?? error.message) : undefined}
      onTemporaryPassword={setTemporary}
    />
  );
}

function Blocked({ title, children }: { title: string; children: ReactNode }): ReactNode {
  useEffect(() => {
    window.addEventListener('online', refreshSession);
    return () => window.removeEventListener('online', refreshSession);
  }, []);

  return (
    <AuthFrame title={title} description={children}>
      <Form onSubmit={refreshSession} submitLabel="Try again" isWide />
    </AuthFrame>
  );
}
