import { createFileRoute } from '@tanstack/react-router';
import { EventPage } from '../../../../schedule/event-page.tsx';
import { occurrenceSearch } from '../../../../schedule/search.ts';

export const Route = createFileRoute('/_app/schedule/event/$id')({
  component: EventPage,
  staticData: { fullScreen: true },
  validateSearch: occurrenceSearch,
});
