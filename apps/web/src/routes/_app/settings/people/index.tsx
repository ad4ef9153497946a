import type { AccountFilter } from '@rookery/protocol';
import { createFileRoute } from '@tanstack/react-router';
import { PeoplePage } from '../../../../administration/index.ts';

export const Route = createFileRoute('/_app/settings/people/')({
  component: PeoplePage,
  validateSearch: (search): AccountFilter => ({
    q: search.q === undefined ? undefined : String(search.q),
    role: (['member', 'manager', 'admin'] as const).find((role) => role === search.role),
    stage: (['new', 'active', 'suspended'] as const).find((stage) => stage === search.stage),
    family: (['children', 'guardians'] as const).find((family) => family === search.family),
    userGroupId: Number(search.userGroupId) || undefined,
  }),
});
