import { HeartHandshake } from 'lucide-react';
import type { Contribution } from '../../platform/index.ts';

export const contribution: Contribution = {
  settings: [
    {
      section: 'You',
      label: 'Family',
      description: 'Your children and their guardians',
      icon: HeartHandshake,
      to: '/settings/family',
      order: 2,
      isVisible: ({ me }) => me.childIds !== undefined,
    },
  ],
};
