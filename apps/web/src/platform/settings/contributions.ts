import { Settings, SunMoon } from 'lucide-react';
import type { Contribution } from '../shell/contribution.ts';

export const contribution: Contribution = {
  tabs: [{ label: 'Settings', icon: Settings, to: '/settings', order: 90 }],
  settings: [
    {
      section: 'You',
      label: 'Appearance',
      description: 'Theme and text size',
      icon: SunMoon,
      to: '/settings/appearance',
      order: 50,
    },
  ],
};
