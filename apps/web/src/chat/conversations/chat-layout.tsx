import type { MyConversation } from '@rookery/protocol';
import { Outlet, useLocation } from '@tanstack/react-router';
import { MessageCircle, Search, SquarePen, UsersRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonLink, EmptyState, IconLink, SplitView, useSnapshot } from '../../platform/index.ts';
import { ConversationRow } from './conversation-row.tsx';
import styles from './sidebar.module.css';
import { byActivity, type View, viewAt, viewOf } from './views.ts';

export function ChatLayout(): ReactNode {
  const pathname = useLocation({ select: (location) => location.pathname });
  const view = useSnapshot(({ groups }) => viewAt(pathname, groups) ?? 'messages');

  return (
    <SplitView
      title={view === 'groups' ? 'Group Messages' : 'Messages'}
      showsDetail={pathname !== '/' && pathname !== '/groups'}
      actions={
        <>
          <IconLink to="/search" icon={Search} label="Search" />
          <IconLink to="/new" icon={SquarePen} label="New chat" />
        </>
      }
      list={<Conversations view={view} />}
    >
      <Outlet />
    </SplitView>
  );
}

function sectionOf({ favourite, type }: MyConversation): string {
  if (favourite) return 'Favourites';
  if (type === 'managed') return 'Your groups';
  return type === 'public' ? 'Channels' : 'Chats';
}

function Conversations({ view }: { view: View }): ReactNode {
  const groups = useSnapshot((snapshot) => snapshot.groups)
    .filter((group) => viewOf(group) === view)
    .sort(byActivity);

  if (groups.length === 0 && view === 'groups') {
    return (
      <EmptyState icon={UsersRound} title="No groups yet">
        When a manager adds you to a roster, its conversation appears here.
      </EmptyState>
    );
  }
  return (
    <>
      {['Favourites', 'Channels', 'Chats', 'Your groups'].map((section) => {
        const listed = groups.filter((group) => sectionOf(group) === section);
        if (listed.length === 0) return null;
        return (
          <section key={section} className={styles.section}>
            <h2>{section}</h2>
            <ul aria-label={section}>
              {listed.map((group) => (
                <ConversationRow key={group.id} group={group} />
              ))}
            </ul>
          </section>
        );
      })}
      {view === 'messages' && groups.every(({ type }) => type === 'public') && (
        <EmptyState
          icon={MessageCircle}
          title="No chats yet"
          action={<ButtonLink to="/new">Start a chat</ButtonLink>}
        >
          Message one person, or gather a few in a private group.
        </EmptyState>
      )}
    </>
  );
}
