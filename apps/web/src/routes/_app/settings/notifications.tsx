import { createFileRoute } from '@tanstack/react-router';
import { NotificationsPage } from '../../../notifications/settings-page.tsx';

export const Route = createFileRoute('/_app/settings/notifications')({
  component: NotificationsPage,
});
