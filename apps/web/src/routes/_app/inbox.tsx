import { createFileRoute } from '@tanstack/react-router';
import { InboxPage } from '../../notifications/inbox-page.tsx';

export const Route = createFileRoute('/_app/inbox')({
  component: InboxPage,
  validateSearch: ({ view }): { view?: 'mentions' | 'reminders' } => ({
    view: view === 'mentions' || view === 'reminders' ? view : undefined,
  }),
});
