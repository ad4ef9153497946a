import { Bell, Inbox } from 'lucide-react';
import { lazy } from 'react';
import type { Contribution } from '../platform/index.ts';
import { InboxCount, LevelIcon } from './badges.tsx';
import { NotificationEffects, WaitingOffer } from './effects.tsx';

export const contribution: Contribution = {
  tabs: [{ label: 'Inbox', icon: Inbox, to: '/inbox', order: 40, Badge: InboxCount }],
  settings: [
    {
      section: 'You',
      label: 'Notifications',
      description: 'This device, quiet hours and mail',
      icon: Bell,
      to: '/settings/notifications',
      order: 30,
    },
  ],
  slots: {
    signedIn: NotificationEffects,
    aboveConversations: WaitingOffer,
    conversationInfo: lazy(async () => ({ default: (await import('./level.tsx')).Level })),
    conversationIcon: LevelIcon,
  },
};
