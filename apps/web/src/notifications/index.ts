export { InboxPage } from './inbox-page.tsx';
export { NotificationsPage } from './settings-page.tsx';
export { followTaps } from './taps.ts';
export { UnsubscribePage } from './unsubscribe-page.tsx';
