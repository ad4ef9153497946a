import { limits } from '@rookery/protocol';
import { type ReactNode, useState } from 'react';
import {
  AuthFrame,
  api,
  ButtonLink,
  Form,
  TextField,
  useEdits,
  usePageTitle,
} from '../../platform/index.ts';
import { EmailField } from '../profile/fields.tsx';

export function Contact(): ReactNode {
  const { value, edit } = useEdits({ name: '', email: '', text: '' });
  const [isSent, setSent] = useState(false);
  usePageTitle('Contact an admin');

  async function send(): Promise<void> {
    await api('POST /api/contact-messages', { body: value });
    setSent(true);
  }

  return (
    <AuthFrame
      title={isSent ? 'Message sent' : 'Contact an admin'}
      description={
        isSent
          ? `An admin can reply to ${value.email}.`
          : 'If you cannot get in, or would like to join.'
      }
    >
      {!isSent && (
        <Form onSubmit={send} submitLabel="Send" isWide>
          <TextField
            label="Your name"
            autoComplete="name"
            isRequired
            maxLength={limits.nameCharacters}
            value={value.name}
            onChange={(name) => edit({ name })}
          />
          <EmailField value={value} onChange={edit} />
          <TextField
            label="Message"
            rows={4}
            isRequired
            maxLength={limits.contactCharacters}
            value={value.text}
            onChange={(text) => edit({ text })}
          />
        </Form>
      )}
      <ButtonLink to="/" variant="ghost">
        Back to sign-in
      </ButtonLink>
    </AuthFrame>
  );
}
