import { KeyRound, UserRound } from 'lucide-react';
import type { Contribution } from '../../platform/index.ts';

export const contribution: Contribution = {
  settings: [
    {
      section: 'You',
      label: 'Profile',
      description: 'Photo, name and privacy',
      icon: UserRound,
      to: '/settings/profile',
      order: 1,
    },
    {
      section: 'You',
      label: 'Security',
      description: 'Password and devices',
      icon: KeyRound,
      to: '/settings/security',
      order: 60,
    },
  ],
};
