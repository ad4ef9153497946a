import type { MyConversation } from '@rookery/protocol';
import { Outlet, useLocation } from '@tanstack/react-router';
import { MessageCircle, Search, SquarePen, UsersRound } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  ButtonLink,
  EmptyState,
  IconLink,
  Logo,
  Slot,
  SplitView,
  useMe,
  useSnapshot,
  useWorkspace,
} from '../../platform/index.ts';
import { ConversationRow } from './conversation-row.tsx';
import styles from './sidebar.module.css';
import { byActivity, listOf, type View, viewAt } from './views.ts';

export function ChatLayout(): ReactNode {
  const pathname = useLocation({ select: (location) => location.pathname });
  const view = useSnapshot((snapshot) => viewAt(pathname, snapshot) ?? 'messages');
  const { name } = useWorkspace();

  return (
    <SplitView
      title={view === 'teams' ? 'Team Messages' : 'Messages'}
      brand={{ logo: <Logo size="sm" />, name }}
      showsDetail={pathname !== '/' && pathname !== '/groups'}
      actions={
        <>
          <IconLink to="/search" icon={Search} label="Search" />
          <IconLink to="/new" icon={SquarePen} label="New chat" />
        </>
      }
      list={
        <>
          <Slot name="aboveConversations" props={{}} />
          <Conversations view={view} />
        </>
      }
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
  const { manages } = useMe();
  const workspace = useWorkspace();
  const conversations = useSnapshot((snapshot) => snapshot.groups)
    .filter((conversation) => listOf(conversation, workspace) === view)
    .sort(byActivity);

  if (conversations.length === 0 && view === 'teams') {
    return (
      <EmptyState
        icon={UsersRound}
        title="No teams yet"
        action={
          manages && (
            <ButtonLink to="/settings/groups" variant="primary">
              Make or join a team
            </ButtonLink>
          )
        }
      >
        {manages
          ? 'Each team that you are in has its conversation here.'
          : 'Ask your coach for the link to your team. Its conversation then appears here.'}
      </EmptyState>
    );
  }
  return (
    <>
      {['Favourites', 'Your teams', 'Channels', 'Chats'].map((section) => {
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
