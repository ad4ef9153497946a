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
  const view = useSnapshot(
    ({ groups: conversations }) => viewAt(pathname, conversations) ?? 'messages',
  );

  return (
    <SplitView
      title={view === 'teams' ? 'Team Messages' : 'Messages'}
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
  if (type === 'managed') return 'Your teams';
  return type === 'public' ? 'Channels' : 'Chats';
}

function Conversations({ view }: { view: View }): ReactNode {
  const conversations = useSnapshot((snapshot) => snapshot.groups)
    .filter((conversation) => viewOf(conversation) === view)
    .sort(byActivity);

  if (conversations.length === 0 && view === 'teams') {
    return (
      <EmptyState icon={UsersRound} title="No teams yet">
        When a manager adds you to a team, its conversation appears here.
      </EmptyState>
    );
  }
  return (
    <>
      {['Favourites', 'Channels', 'Chats', 'Your teams'].map((section) => {
        const listed = conversations.filter((conversation) => sectionOf(conversation) === section);
        if (listed.length === 0) return null;
        return (
          <section key={section} className={styles.section}>
            <h2>{section}</h2>
            <ul aria-label={section}>
              {listed.map((conversation) => (
                <ConversationRow key={conversation.id} conversation={conversation} />
              ))}
            </ul>
          </section>
        );
      })}
      {view === 'messages' && conversations.every(({ type }) => type === 'public') && (
        <EmptyState
          icon={MessageCircle}
          title="No chats yet"
          action={<ButtonLink to="/new">Start a chat</ButtonLink>}
        >
          Message one person, or gather a few in a private conversation.
        </EmptyState>
      )}
    </>
  );
}
