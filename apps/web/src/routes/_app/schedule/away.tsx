import { createFileRoute } from '@tanstack/react-router';
import { AwayPage } from '../../../schedule/index.ts';

export const Route = createFileRoute('/_app/schedule/away')({
  component: AwayPage,
  staticData: { fullScreen: true },
});
