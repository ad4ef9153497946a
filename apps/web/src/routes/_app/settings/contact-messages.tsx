import { createFileRoute } from '@tanstack/react-router';
import { ContactMessagesPage } from '../../../invitations/contact-messages-page.tsx';

export const Route = createFileRoute('/_app/settings/contact-messages')({
  component: ContactMessagesPage,
});
