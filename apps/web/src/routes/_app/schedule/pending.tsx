import { createFileRoute } from '@tanstack/react-router';
import { PendingPage } from '../../../schedule/index.ts';

export const Route = createFileRoute('/_app/schedule/pending')({
  component: PendingPage,
  staticData: { fullScreen: true },
});
