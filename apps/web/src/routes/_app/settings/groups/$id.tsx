import { createFileRoute } from '@tanstack/react-router';
import { TeamPage } from '../../../../user-groups/user-group-page.tsx';

export const Route = createFileRoute('/_app/settings/groups/$id')({ component: TeamPage });
