import { createFileRoute } from '@tanstack/react-router';
import { AuditPage } from '../../../workspace/index.ts';

export const Route = createFileRoute('/_app/settings/audit')({ component: AuditPage });
