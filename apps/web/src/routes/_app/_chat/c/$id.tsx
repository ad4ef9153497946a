import { createFileRoute } from '@tanstack/react-router';
import { ConversationScreen } from '../../../../chat/index.ts';

export const Route = createFileRoute('/_app/_chat/c/$id')({
  component: ConversationScreen,
  staticData: { fullScreen: true },
  validateSearch: ({
    m,
    panel,
    thread,
  }): { m?: number; thread?: number; panel?: 'info' | 'pins' | 'files' } => ({
    m: Number(m) || undefined,
    thread: Number(thread) || undefined,
    panel: panel === 'info' || panel === 'pins' || panel === 'files' ? panel : undefined,
  }),
});
