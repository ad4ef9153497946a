import { createFileRoute } from '@tanstack/react-router';
import { FeedPage } from '../../../schedule/index.ts';

export const Route = createFileRoute('/_app/settings/calendar-feed')({ component: FeedPage });
