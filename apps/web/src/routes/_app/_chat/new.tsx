import { createFileRoute } from '@tanstack/react-router';
import { NewChat } from '../../../chat/index.ts';

export const Route = createFileRoute('/_app/_chat/new')({
  component: NewChat,
  staticData: { fullScreen: true },
  validateSearch: ({ type }): { type?: 'private' | 'public' } => ({
    type: type === 'private' || type === 'public' ? type : undefined,
  }),
});
