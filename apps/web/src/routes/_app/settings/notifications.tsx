import { createFileRoute } from '@tanstack/react-router';
import { NotificationsPage } from '../../../notifications/index.ts';

export const Route = createFileRoute('/_app/settings/notifications')({
  component: NotificationsPage,
});
