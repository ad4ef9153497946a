import { createFileRoute } from '@tanstack/react-router';
import { ImportPage } from '../../../schedule/index.ts';

export const Route = createFileRoute('/_app/schedule/import')({
  component: ImportPage,
  staticData: { fullScreen: true },
});
