import { createFileRoute } from '@tanstack/react-router';
import { SecurityPage } from '../../../administration/index.ts';

export const Route = createFileRoute('/_app/settings/security')({ component: SecurityPage });
