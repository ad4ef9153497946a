import { planIncludes, type Workspace } from '@rookery/protocol';
import { CalendarDays, CalendarSync, Tags } from 'lucide-react';
import { lazy } from 'react';
import type { Contribution } from '../platform/index.ts';
import { LiveSchedule, PendingCount } from './live.tsx';

function hasSchedule({ workspace }: { workspace: Workspace }): boolean {
  return planIncludes(workspace.plan, 'schedule');
}

export const contribution: Contribution = {
  tabs: [
    {
      label: 'Schedule',
      icon: CalendarDays,
      to: '/schedule',
      order: 30,
      Badge: PendingCount,
      isVisible: hasSchedule,
    },
  ],
  settings: [
    {
      section: 'You',
      label: 'Calendar feed',
      description: 'The schedule in your calendar app',
      icon: CalendarSync,
      to: '/settings/calendar-feed',
      order: 45,
      isVisible: hasSchedule,
    },
    {
      section: 'Manage',
      label: 'Event types',
      description: 'Their colours and lengths',
      icon: Tags,
      to: '/settings/event-types',
      order: 45,
      isVisible: (viewer) => viewer.me.manages && hasSchedule(viewer),
    },
  ],
  slots: {
    signedIn: LiveSchedule,
    searchResults: lazy(() =>
      import('./search-results.tsx').then((file) => ({ default: file.SearchResults })),
    ),
    messageCard: lazy(() => import('./chat-card.tsx').then((file) => ({ default: file.ChatCard }))),
  },
};
