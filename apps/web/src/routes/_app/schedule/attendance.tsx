import { createFileRoute } from '@tanstack/react-router';
import { SeasonPage } from '../../../schedule/index.ts';

export const Route = createFileRoute('/_app/schedule/attendance')({
  component: SeasonPage,
  staticData: { fullScreen: true },
});
