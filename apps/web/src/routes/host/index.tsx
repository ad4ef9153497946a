import { createFileRoute } from '@tanstack/react-router';
import { TenantList } from '../../host/tenant-list.tsx';

export const Route = createFileRoute('/host/')({
  component: TenantList,
  validateSearch: (search): { q?: string } => ({
    q: search.q === undefined ? undefined : String(search.q),
  }),
});
