import { createFileRoute } from '@tanstack/react-router';
import { ImportPage } from '../../../event-form/import-page.tsx';

export const Route = createFileRoute('/_app/schedule/import')({
  component: ImportPage,
  staticData: { fullScreen: true },
});
