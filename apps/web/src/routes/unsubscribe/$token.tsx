import { createFileRoute } from '@tanstack/react-router';
import { UnsubscribePage } from '../../notifications/index.ts';

export const Route = createFileRoute('/unsubscribe/$token')({ component: UnsubscribePage });
