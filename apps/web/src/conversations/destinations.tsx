import type { ReactNode } from 'react';
import { useSnapshot } from '../session/hooks.ts';
import { nameOf } from '../ui/avatar.tsx';
import { findPeople, matchesName } from '../ui/match-name.ts';
import { toastError } from '../ui/toast.tsx';
import { GroupAvatar, usePartnerOf, useTitleOf } from './identity.tsx';
import { useMayMessage, useOpenDirect, useOpenGroup } from './open.ts';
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
  const groups = useSnapshot((snapshot) => snapshot.groups);
  const users = useSnapshot((snapshot) => snapshot.users);
  const titleOf = useTitleOf();
  const partners = new Set(groups.map(usePartnerOf()));
  const mayMessage = useMayMessage();
  const openGroup = useOpenGroup();
  const openDirect = useOpenDirect();

  const conversations = groups
    .filter((group) => matchesName(titleOf(group), query))
    .sort(byActivity)
    .map((group) => ({
      key: `group-${group.id}`,
      title: titleOf(group),
      avatar: <GroupAvatar group={group} size="sm" />,
      unreadCount: group.unreadCount,
      open: () => void openGroup(group),
    }));
  const strangers = users.filter((user) => mayMessage(user) && !partners.has(user));
  const people = findPeople(strangers, query)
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
