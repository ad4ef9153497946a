import { createFileRoute } from '@tanstack/react-router';
import { ContactMessagesPage } from '../../../administration/index.ts';

export const Route = createFileRoute('/_app/settings/contact-messages')({
  component: ContactMessagesPage,
});
