import { planIncludes } from '@rookery/protocol';
import { Shapes } from 'lucide-react';
import type { Contribution } from '../platform/index.ts';

export const contribution: Contribution = {
  settings: [
    {
      section: 'Manage',
      label: 'Teams',
      description: 'Rosters and join links',
      icon: Shapes,
      to: '/settings/groups',
      order: 20,
      isVisible: ({ me, workspace }) => me.manages && planIncludes(workspace.plan, 'userGroups'),
    },
  ],
};
