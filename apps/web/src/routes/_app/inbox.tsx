import { createFileRoute } from '@tanstack/react-router';
import { InboxPage } from '../../notifications/index.ts';

export const Route = createFileRoute('/_app/inbox')({
  component: InboxPage,
  validateSearch: ({ view }): { view?: 'mentions' | 'threads' | 'reminders' } => ({
    view: view === 'mentions' || view === 'threads' || view === 'reminders' ? view : undefined,
  }),
});
