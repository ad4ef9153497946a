import { Bot } from 'lucide-react';
import { lazy } from 'react';
import type { Contribution } from '../../platform/index.ts';

export const contribution: Contribution = {
  settings: [
    {
      section: 'Workspace',
      label: 'Bots',
      description: 'Programs, API tokens and the API reference',
      icon: Bot,
      to: '/settings/bots',
      order: 50,
      isVisible: ({ me }) => me.role === 'admin',
    },
  ],
  slots: {
    conversationInfo: lazy(async () => ({ default: (await import('./webhook.tsx')).WebhookRow })),
  },
};
