import { createFileRoute } from '@tanstack/react-router';
import { ImportPage } from '../../../../administration/index.ts';

export const Route = createFileRoute('/_app/settings/people/import')({ component: ImportPage });
