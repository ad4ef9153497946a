import { createFileRoute } from '@tanstack/react-router';
import { SetUpPage } from '../../administration/index.ts';

export const Route = createFileRoute('/_app/set-up')({
  component: SetUpPage,
  staticData: { fullScreen: true },
});
