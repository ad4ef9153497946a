import { type ReactNode, useState } from 'react';
import {
  AuthFrame,
  api,
  enterSession,
  Form,
  Notice,
  Slot,
  TextField,
  usePageTitle,
  usePublicWorkspace,
} from '../platform/index.ts';
import styles from './sign-in.module.css';

interface Props {
  /** Why the last session ended. */
  notice?: string;
  onTemporaryPassword: (password: string) => void;
}

export function SignIn({ notice, onTemporaryPassword }: Props): ReactNode {
  const workspace = usePublicWorkspace();
  const [email, setEmail] = useState('');
  const [password, setPassword] = useState('');
  usePageTitle('Sign in');

  async function signIn(): Promise<void> {
    const { user } = await api('POST /api/auth/login', { body: { email, password } });
    if (user.mustChangePassword) onTemporaryPassword(password);
    await enterSession();
  }

  return (
    <AuthFrame
      title={workspace?.name ?? 'Welcome'}
      description="Sign in to catch up with your team."
    >
      {notice && <Notice tone="warning">{notice}</Notice>}
      <Form onSubmit={signIn} submitLabel="Sign in" isWide>
        <TextField
          label="Email"
          name="email"
          inputMode="email"
          autoComplete="email"
          inputProps={{ autoCapitalize: 'none', spellCheck: false }}
          isRequired
          value={email}
          onChange={setEmail}
        />
        <TextField
          label="Password"
          name="password"
          type="password"
          autoComplete="current-password"
          isRequired
          value={password}
          onChange={setPassword}
        />
      </Form>
      <div className={styles.links}>
        <Slot name="signInLinks" props={{}} />
      </div>
    </AuthFrame>
  );
}
