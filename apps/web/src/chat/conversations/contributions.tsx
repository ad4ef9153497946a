import { planIncludes } from '@rookery/protocol';
import { MessageCircle, UsersRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Contribution, Count } from '../../platform/index.ts';
import { UnreadThreadIcon } from '../threads/thread-link.tsx';
import { ChatWideEffects } from './chat-wide-effects.tsx';
import { useUnreadIn } from './muted.ts';
import { type View, viewAt } from './views.ts';

function Unread({ view }: { view: View }): ReactNode {
  return <Count value={useUnreadIn(view)} />;
}

export const contribution: Contribution = {
  tabs: [
    {
      label: 'Messages',
      icon: MessageCircle,
      to: '/',
      order: 10,
      Badge: () => <Unread view="messages" />,
      isCurrent: (pathname, snapshot) => viewAt(pathname, snapshot) === 'messages',
    },
    {
      label: 'Team Messages',
      icon: UsersRound,
      to: '/groups',
      order: 20,
      Badge: () => <Unread view="teams" />,
      isCurrent: (pathname, snapshot) => viewAt(pathname, snapshot) === 'teams',
      isVisible: ({ workspace: { plan, groupTypes, oneList } }) =>
        planIncludes(plan, 'userGroups') && groupTypes.includes('managed') && !oneList,
    },
  ],
  slots: { signedIn: ChatWideEffects, conversationIcon: UnreadThreadIcon },
};
