import { createFileRoute } from '@tanstack/react-router';
import { ImportPage } from '../../../../people/import-page.tsx';

export const Route = createFileRoute('/_app/settings/people/import')({ component: ImportPage });
