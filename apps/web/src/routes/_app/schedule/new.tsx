import { createFileRoute } from '@tanstack/react-router';
import { NewPage } from '../../../event-form/new-page.tsx';
import { localIn } from '../../../schedule/search.ts';

export const Route = createFileRoute('/_app/schedule/new')({
  component: NewPage,
  staticData: { fullScreen: true },
  validateSearch: ({ start }): { start?: string } => ({ start: localIn(start) }),
});
