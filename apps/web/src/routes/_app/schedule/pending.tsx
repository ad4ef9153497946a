import { createFileRoute } from '@tanstack/react-router';
import { PendingPage } from '../../../availability/pending-page.tsx';

export const Route = createFileRoute('/_app/schedule/pending')({
  component: PendingPage,
  staticData: { fullScreen: true },
});
