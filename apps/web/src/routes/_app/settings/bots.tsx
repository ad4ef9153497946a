import { createFileRoute } from '@tanstack/react-router';
import { BotsPage } from '../../../programs/bots-page.tsx';

export const Route = createFileRoute('/_app/settings/bots')({ component: BotsPage });
