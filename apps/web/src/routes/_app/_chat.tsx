import { createFileRoute } from '@tanstack/react-router';
import { ChatLayout } from '../../chat/index.ts';

export const Route = createFileRoute('/_app/_chat')({ component: ChatLayout });
