import { limits } from '@rookery/protocol';
import { type ReactNode, useState } from 'react';
import {
  AuthFrame,
  api,
  Button,
  enterSession,
  Form,
  signOut,
  TextField,
  toastError,
} from '../platform/index.ts';

/** The temporary password is asked for only if it was not typed a moment ago. */
export function ChoosePassword({ temporary }: { temporary: string }): ReactNode {
  const [currentPassword, setCurrentPassword] = useState(temporary);
  const [newPassword, setNewPassword] = useState('');
  const [repeated, setRepeated] = useState('');

  async function save(): Promise<void> {
    if (repeated !== newPassword) throw new Error('The two passwords are not the same.');
    await api('POST /api/auth/change-password', { body: { currentPassword, newPassword } });
    await enterSession();
  }

  return (
    <AuthFrame
      title="Choose a password"
      description="Replace your temporary password with one that only you know."
    >
      <Form onSubmit={save} submitLabel="Save and continue" isWide>
        {!temporary && (
          <TextField
            label="Temporary password"
            type="password"
            autoComplete="current-password"
            isRequired
            value={currentPassword}
            onChange={setCurrentPassword}
          />
        )}
        <TextField
          label="New password"
          description={`At least ${limits.passwordCharacters.min} characters.`}
          type="password"
          autoComplete="new-password"
          isRequired
          minLength={limits.passwordCharacters.min}
          value={newPassword}
          onChange={setNewPassword}
        />
        <TextField
          label="Repeat it"
          type="password"
          autoComplete="new-password"
          isRequired
          value={repeated}
          onChange={setRepeated}
        />
      </Form>
      <Button variant="ghost" onPress={() => signOut().catch(toastError)}>
        Sign out
      </Button>
    </AuthFrame>
  );
}
