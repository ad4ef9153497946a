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
export function usePartnerOf(): (conversation: Conversation) => User | undefined {
  const myId = useMe().id;
  const users = useUsers();
  return ({ type, memberIds }) =>
    type === 'direct' ? users.get(memberIds.find((id) => id !== myId) ?? 0) : undefined;
}

export function useTitleOf(): (conversation: Conversation) => string {
  const partnerOf = usePartnerOf();
  return (conversation) => {
    if (conversation.type !== 'direct') return conversation.name;
    const partner = partnerOf(conversation);
    return partner ? nameOf(partner) : 'Deleted User';
  };
}

export function ConversationAvatar({
  conversation,
  size,
}: {
  conversation: Conversation;
  size?: AvatarSize;
}): ReactNode {
  const partner = usePartnerOf()(conversation);
  const isOnline = useIsOnline(partner?.id);
  switch (conversation.type) {
    case 'direct':
      return <Avatar user={partner ?? { name: 'Deleted User' }} size={size} isOnline={isOnline} />;
    case 'public':
      return <IconTile icon={conversation.readOnly ? Megaphone : Hash} size={size} />;
    case 'private':
      return <IconTile icon={Lock} size={size} colour="var(--text-muted)" />;
    case 'managed':
      return <IconTile icon={UsersRound} size={size} colour="var(--success)" />;
  }
}
