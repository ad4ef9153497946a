import { createFileRoute } from '@tanstack/react-router';
import { HelpPage } from '../../../workspace/text-page.tsx';

export const Route = createFileRoute('/_app/settings/help')({ component: HelpPage });
