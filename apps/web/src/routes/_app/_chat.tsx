import { createFileRoute } from '@tanstack/react-router';
import { ChatLayout } from '../../conversations/chat-layout.tsx';

export const Route = createFileRoute('/_app/_chat')({ component: ChatLayout });
