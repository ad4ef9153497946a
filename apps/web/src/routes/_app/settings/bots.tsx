import { createFileRoute } from '@tanstack/react-router';
import { BotsPage } from '../../../sign-in/index.ts';

export const Route = createFileRoute('/_app/settings/bots')({ component: BotsPage });
