import { createFileRoute } from '@tanstack/react-router';
import { TeamsPage } from '../../../../teams/index.ts';

export const Route = createFileRoute('/_app/settings/groups/')({ component: TeamsPage });
