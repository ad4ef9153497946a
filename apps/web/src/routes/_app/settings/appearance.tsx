import { createFileRoute } from '@tanstack/react-router';
import { AppearancePage } from '../../../platform/index.ts';

export const Route = createFileRoute('/_app/settings/appearance')({ component: AppearancePage });
