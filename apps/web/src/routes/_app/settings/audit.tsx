import { createFileRoute } from '@tanstack/react-router';
import { AuditPage } from '../../../workspace/audit-page.tsx';

export const Route = createFileRoute('/_app/settings/audit')({ component: AuditPage });
