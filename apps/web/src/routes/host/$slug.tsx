import { createFileRoute } from '@tanstack/react-router';
import { TenantPage } from '../../hosting/index.ts';

export const Route = createFileRoute('/host/$slug')({ component: TenantPage });
