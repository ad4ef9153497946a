import { createFileRoute } from '@tanstack/react-router';
import { TenantList } from '../../hosting/index.ts';

export const Route = createFileRoute('/host/')({
  component: TenantList,
  validateSearch: (search): { q?: string } => ({
    q: search.q === undefined ? undefined : String(search.q),
  }),
});
