import { planIncludes } from '@rookery/protocol';
import { Shapes } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { type Contribution, useViewer, type Viewer } from '../platform/index.ts';

const NextStep = lazy(async () => ({ default: (await import('./next-step.tsx')).NextStep }));
const TeamLink = lazy(async () => ({ default: (await import('./team-link.tsx')).TeamLink }));

function runsAnyTeam({ me, workspace, isCoach }: Viewer): boolean {
  return (me.manages || isCoach) && planIncludes(workspace.plan, 'userGroups');
}

export const contribution: Contribution = {
  settings: [
    {
      section: 'Manage',
      label: 'Teams',
      description: 'Rosters, coaches and join links',
      icon: Shapes,
      to: '/settings/groups',
      order: 20,
      isVisible: runsAnyTeam,
    },
  ],
  slots: {
    aboveConversations: function ForCoaches(): ReactNode {
      return runsAnyTeam(useViewer()) && <NextStep />;
    },
    conversationInfo: TeamLink,
  },
};
