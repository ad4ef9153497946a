import type { User } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { Avatar, type AvatarSize, useIsOnline } from '../../platform/index.ts';

/** An avatar that shows whether its person is online. */
export function PersonAvatar({ user, size }: { user: User; size?: AvatarSize }): ReactNode {
  return <Avatar user={user} size={size} isOnline={useIsOnline(user.id)} />;
}
