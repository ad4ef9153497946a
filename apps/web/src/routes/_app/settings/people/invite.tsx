import { createFileRoute } from '@tanstack/react-router';
import { InvitePage } from '../../../../administration/index.ts';

export const Route = createFileRoute('/_app/settings/people/invite')({
  component: InvitePage,
  validateSearch: ({ team }): { team?: number } => ({ team: Number(team) || undefined }),
});
