import type { Conversation, User } from '@rookery/protocol';
import { Hash, Lock, Megaphone, UsersRound } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Avatar,
  type AvatarSize,
  IconTile,
  nameOf,
  useIsOnline,
  useMe,
  useUsers,
} from '../../platform/index.ts';

/** The other person of a direct conversation. */
export function usePartnerOf(): (group: Conversation) => User | undefined {
  const myId = useMe().id;
  const users = useUsers();
  return ({ type, memberIds }) =>
    type === 'direct' ? users.get(memberIds.find((id) => id !== myId) ?? 0) : undefined;
}

export function useTitleOf(): (group: Conversation) => string {
  const partnerOf = usePartnerOf();
  return (group) => {
    if (group.type !== 'direct') return group.name;
    const partner = partnerOf(group);
    return partner ? nameOf(partner) : 'Deleted User';
  };
}

export function ConversationAvatar({
  group,
  size,
}: {
  group: Conversation;
  size?: AvatarSize;
}): ReactNode {
  const partner = usePartnerOf()(group);
  const isOnline = useIsOnline(partner?.id);
  switch (group.type) {
    case 'direct':
      return <Avatar user={partner ?? { name: 'Deleted User' }} size={size} isOnline={isOnline} />;
    case 'public':
      return <IconTile icon={group.readOnly ? Megaphone : Hash} size={size} />;
    case 'private':
      return <IconTile icon={Lock} size={size} colour="var(--text-muted)" />;
    case 'managed':
      return <IconTile icon={UsersRound} size={size} colour="var(--success)" />;
  }
}
