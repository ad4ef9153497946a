import { createFileRoute } from '@tanstack/react-router';
import { TeamPage } from '../../../../teams/index.ts';

export const Route = createFileRoute('/_app/settings/groups/$id')({ component: TeamPage });
