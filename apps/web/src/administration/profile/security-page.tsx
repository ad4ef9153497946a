import { type ReactNode, useState } from 'react';
import {
  api,
  Card,
  Form,
  Page,
  refetch,
  Section,
  TextField,
  toast,
  useMe,
} from '../../platform/index.ts';
import { NewPasswordFields } from './fields.tsx';
import { Sessions, sessionsKey } from './sessions.tsx';

export function SecurityPage(): ReactNode {
  const [timesChanged, setTimesChanged] = useState(0);
  return (
    <Page title="Security" back={{ to: '/settings', phoneOnly: true }}>
      <Section title="Password" description="Changing it signs you out on your other devices.">
        <Card>
          <PasswordForm key={timesChanged} onChanged={() => setTimesChanged(timesChanged + 1)} />
        </Card>
      </Section>
      <Sessions />
    </Page>
  );
}

function PasswordForm({ onChanged }: { onChanged: () => void }): ReactNode {
  const { email } = useMe();
  const [currentPassword, setCurrentPassword] = useState('');
  const [newPassword, setNewPassword] = useState('');

  async function save(): Promise<void> {
    await api('POST /api/auth/change-password', { body: { currentPassword, newPassword } });
    toast('Your password is changed.');
    onChanged();
    await refetch(sessionsKey);
  }

  return (
    <Form onSubmit={save} submitLabel="Change password">
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autoComplete="username" value={email} />
      <TextField
        label="Current password"
        type="password"
        autoComplete="current-password"
        isRequired
        value={currentPassword}
        onChange={setCurrentPassword}
      />
      <NewPasswordFields label="New password" value={newPassword} onChange={setNewPassword} />
    </Form>
  );
}
