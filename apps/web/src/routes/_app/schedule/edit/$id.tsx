import { createFileRoute } from '@tanstack/react-router';
import { EditPage, occurrenceSearch } from '../../../../schedule/index.ts';

export const Route = createFileRoute('/_app/schedule/edit/$id')({
  component: EditPage,
  staticData: { fullScreen: true },
  validateSearch: occurrenceSearch,
});
