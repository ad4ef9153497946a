import { createFileRoute } from '@tanstack/react-router';
import { EventPage, occurrenceSearch } from '../../../../schedule/index.ts';

export const Route = createFileRoute('/_app/schedule/event/$id')({
  component: EventPage,
  staticData: { fullScreen: true },
  validateSearch: occurrenceSearch,
});
