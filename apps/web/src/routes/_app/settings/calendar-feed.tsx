import { createFileRoute } from '@tanstack/react-router';
import { FeedPage } from '../../../schedule/feed-page.tsx';

export const Route = createFileRoute('/_app/settings/calendar-feed')({ component: FeedPage });
