import { createFileRoute } from '@tanstack/react-router';
import { HelpPage } from '../../../workspace/index.ts';

export const Route = createFileRoute('/_app/settings/help')({ component: HelpPage });
