import { createFileRoute } from '@tanstack/react-router';
import { SchedulePage, scheduleSearch } from '../../../schedule/index.ts';

export const Route = createFileRoute('/_app/schedule/')({
  component: SchedulePage,
  validateSearch: scheduleSearch,
});
