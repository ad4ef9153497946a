import { createFileRoute } from '@tanstack/react-router';
import { localIn, NewPage } from '../../../schedule/index.ts';

export const Route = createFileRoute('/_app/schedule/new')({
  component: NewPage,
  staticData: { fullScreen: true },
  validateSearch: ({ start, team }): { start?: string; team?: number } => ({
    start: localIn(start),
    team: Number(team) || undefined,
  }),
});
