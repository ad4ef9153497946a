import { createFileRoute } from '@tanstack/react-router';
import { localIn, NewPage } from '../../../schedule/index.ts';

interface NewEventSearch {
  start?: string;
  team?: number;
  /** The event to duplicate, as it is on the date `at`. */
  copy?: number;
  at?: string;
}

export const Route = createFileRoute('/_app/schedule/new')({
  component: NewPage,
  staticData: { fullScreen: true },
  validateSearch: ({ start, team, copy, at }): NewEventSearch => ({
    start: localIn(start),
    team: Number(team) || undefined,
    copy: Number(copy) || undefined,
    at: localIn(at),
  }),
});
