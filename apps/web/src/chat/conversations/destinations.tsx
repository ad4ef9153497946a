import { matchesName } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { usePeopleSearch } from '../../people/index.ts';
import { nameOf, toastError, useSnapshot } from '../../platform/index.ts';
import { ConversationAvatar, usePartnerOf, useTitleOf } from './identity.tsx';
import { useMayMessage, useOpenConversation, useOpenDirect } from './open.ts';
import { PersonAvatar } from './person-avatar.tsx';
import { byActivity } from './views.ts';

interface Destination {
  key: string;
  title: string;
  avatar: ReactNode;
  unreadCount: number;
  open: () => void;
}

/** Conversations whose name matches, then people with whom there is none yet. */
export function useDestinations(query: string, limit: number): Destination[] {
  const all = useSnapshot((snapshot) => snapshot.groups);
  const titleOf = useTitleOf();
  const partnerIds = new Set(all.map(usePartnerOf()).map((partner) => partner?.id));
  // Some of those who are found have a conversation already, so more are asked for than are shown.
  const found = usePeopleSearch({ q: query, excludeSelf: true, acceptsDirect: true, limit: 50 });
  const mayMessage = useMayMessage();
  const openGroup = useOpenConversation();
  const openDirect = useOpenDirect();

  const conversations = all
    .filter((conversation) => matchesName(titleOf(conversation), query))
    .sort(byActivity)
    .map((conversation) => ({
      key: `group-${conversation.id}`,
      title: titleOf(conversation),
      avatar: <ConversationAvatar conversation={conversation} size="sm" />,
      unreadCount: conversation.unreadCount,
      open: () => void openGroup(conversation),
    }));
  const people = found.people
    .filter((user) => mayMessage(user) && !partnerIds.has(user.id))
    .slice(0, limit)
    .map((user) => ({
      key: `user-${user.id}`,
      title: nameOf(user),
      avatar: <PersonAvatar user={user} size="sm" />,
      unreadCount: 0,
      open: () => void openDirect(user.id).catch(toastError),
    }));
  return [...conversations, ...people].slice(0, limit);
}
