import { createFileRoute } from '@tanstack/react-router';
import { TeamsPage } from '../../../../user-groups/groups-page.tsx';

export const Route = createFileRoute('/_app/settings/groups/')({ component: TeamsPage });
