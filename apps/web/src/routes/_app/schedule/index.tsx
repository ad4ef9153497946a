import { createFileRoute } from '@tanstack/react-router';
import { SchedulePage } from '../../../schedule/schedule-page.tsx';
import { scheduleSearch } from '../../../schedule/search.ts';

export const Route = createFileRoute('/_app/schedule/')({
  component: SchedulePage,
  validateSearch: scheduleSearch,
});
