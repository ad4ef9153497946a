import { useParams } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { AuthFrame, api, ButtonLink, Form } from '../platform/index.ts';

export function UnsubscribePage(): ReactNode {
  const params = useParams({ from: '/unsubscribe/$token' });
  const [isDone, setDone] = useState(false);

  if (isDone) {
    return (
      <AuthFrame
        title="You are unsubscribed"
        description="You can turn these emails on again at any time."
      >
        <ButtonLink to="/settings/notifications">Notification settings</ButtonLink>
      </AuthFrame>
    );
  }
  return (
    <AuthFrame
      title="Stop these emails?"
      description="Reminders and missed messages will still wait for you in the app."
    >
      <Form
        isWide
        submitLabel="Unsubscribe"
        onSubmit={() => api('POST /api/unsubscribe/:token', { params }).then(() => setDone(true))}
      />
    </AuthFrame>
  );
}
