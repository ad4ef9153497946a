import { BookUser } from 'lucide-react';
import type { Contribution } from '../../platform/index.ts';

export const contribution: Contribution = {
  settings: [
    {
      section: 'Manage',
      label: 'People',
      description: 'Invite, import and edit',
      icon: BookUser,
      to: '/settings/people',
      order: 10,
      isVisible: ({ me }) => me.manages,
    },
  ],
};
