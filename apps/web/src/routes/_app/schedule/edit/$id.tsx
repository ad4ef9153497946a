import { createFileRoute } from '@tanstack/react-router';
import { EditPage } from '../../../../event-form/edit-page.tsx';
import { occurrenceSearch } from '../../../../schedule/search.ts';

export const Route = createFileRoute('/_app/schedule/edit/$id')({
  component: EditPage,
  staticData: { fullScreen: true },
  validateSearch: occurrenceSearch,
});
