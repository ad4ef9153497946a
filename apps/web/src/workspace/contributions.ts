import type { Me } from '@rookery/protocol';
import { CircleHelp, Info, ScrollText, SlidersHorizontal } from 'lucide-react';
import type { Contribution } from '../platform/index.ts';
import { ResetWarning } from './reset-warning.tsx';

const isVisible = ({ me }: { me: Me }): boolean => me.role === 'admin';

export const contribution: Contribution = {
  slots: { signedIn: ResetWarning },
  settings: [
    {
      section: 'Workspace',
      label: 'General',
      description: 'Conversations, time zone and retention',
      icon: SlidersHorizontal,
      to: '/settings/workspace',
      order: 10,
      isVisible,
    },
    {
      section: 'Workspace',
      label: 'Audit log',
      description: 'What admins and managers did',
      icon: ScrollText,
      to: '/settings/audit',
      order: 80,
      isVisible,
    },
    { section: 'Support', label: 'Help', icon: CircleHelp, to: '/settings/help', order: 10 },
    { section: 'Support', label: 'About', icon: Info, to: '/settings/about', order: 90 },
  ],
};
