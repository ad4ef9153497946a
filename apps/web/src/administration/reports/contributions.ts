import { ShieldCheck } from 'lucide-react';
import type { Contribution } from '../../platform/index.ts';

export const contribution: Contribution = {
  settings: [
    {
      section: 'Manage',
      label: 'Welfare',
      description: 'Reports, and who deals with them',
      icon: ShieldCheck,
      to: '/settings/reports',
      order: 35,
      isVisible: ({ me }) => me.role === 'admin' || me.isWelfareOfficer === true,
    },
  ],
};
