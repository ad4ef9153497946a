import { createFileRoute } from '@tanstack/react-router';
import { TenantPage } from '../../host/tenant-page.tsx';

export const Route = createFileRoute('/host/$slug')({ component: TenantPage });
