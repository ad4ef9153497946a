import { createFileRoute } from '@tanstack/react-router';
import { WelfarePage } from '../../../administration/index.ts';

export const Route = createFileRoute('/_app/settings/reports')({ component: WelfarePage });
