import { createFileRoute } from '@tanstack/react-router';
import { SearchPage } from '../../../chat/index.ts';

export const Route = createFileRoute('/_app/_chat/search')({
  component: SearchPage,
  staticData: { fullScreen: true },
  validateSearch: (search): { q?: string; in?: number; from?: number } => ({
    q: search.q === undefined ? undefined : String(search.q),
    in: Number(search.in) || undefined,
    from: Number(search.from) || undefined,
  }),
});
