export { PendingPage } from './availability/pending-page.tsx';
export { EditPage } from './event-form/edit-page.tsx';
export { ImportPage } from './event-form/import-page.tsx';
export { NewPage } from './event-form/new-page.tsx';
export { EventPage } from './event-page.tsx';
export { FeedPage } from './feed-page.tsx';
export { SchedulePage } from './schedule-page.tsx';
export { localIn, occurrenceSearch, scheduleSearch } from './search.ts';
export { TypesPage } from './types-page.tsx';
