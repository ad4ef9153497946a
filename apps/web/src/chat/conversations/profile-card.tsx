import type { User } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { familyLabel } from '../../people/index.ts';
import {
  api,
  Badge,
  briefTime,
  clockTime,
  Dialog,
  daysBetween,
  Form,
  Hint,
  nameOf,
  useClient,
  useIsOnline,
  useStore,
  useUsers,
} from '../../platform/index.ts';
import { PersonActions } from '../safeguarding/person-actions.tsx';
import { useMayMessage, useOpenDirect } from './open.ts';
import styles from './panel.module.css';
import { PersonAvatar } from './person-avatar.tsx';

const tags = { admin: 'Admin', manager: 'Manager', member: undefined };

/** The later of what the server has stored and what this device has heard. */
function lastSeen(stored: string | null | undefined, heard = 0): string {
  const latest = Math.max(stored ? Date.parse(stored) : 0, heard);
  if (latest === 0) return 'Offline';
  const at = new Date(latest).toISOString();
  const day = ['today', 'yesterday'][daysBetween(at)] ?? briefTime(at);
  return `Last seen ${day} at ${clockTime(at)}`;
}

export function Profile({ user }: { user: User }): ReactNode {
  const isOnline = useIsOnline(user.id);
  const { data } = useQuery({
    queryKey: ['profile-card', user.id, isOnline],
    queryFn: () => api('GET /api/users/:id', { params: { id: user.id } }),
  });
  const leftAt = useStore(useClient().departures, (times) => times.get(user.id));
  const family = familyLabel(user, useUsers());
  const tag = user.isBot ? 'Bot' : tags[user.role];

  return (
    <div className={styles.hero}>
      <PersonAvatar user={user} size="xl" />
      <h3>{nameOf(user)}</h3>
      {user.displayName && <Hint>{user.name}</Hint>}
      {family && <Hint>{family}</Hint>}
      <Hint>{isOnline ? 'Online' : lastSeen(data?.lastSeenAt, leftAt)}</Hint>
      {tag && <Badge tone="accent">{tag}</Badge>}
      {user.status === 'suspended' && <Badge tone="warning">Suspended</Badge>}
      {data?.aboutMe && (
        <p dir="auto" className={styles.about}>
          {data.aboutMe}
        </p>
      )}
      {data?.phone && <a href={`tel:${data.phone.replace(/[^\d+]/g, '')}`}>{data.phone}</a>}
      <PersonActions user={user} />
    </div>
  );
}

export function ProfileCard({
  userId,
  onClose,
}: {
  userId: number;
  onClose: () => void;
}): ReactNode {
  const user = useUsers().get(userId);
  const mayMessage = useMayMessage();
  const openDirect = useOpenDirect();
  if (!user) return null;

  return (
    <Dialog title="Profile" size="sm" onClose={onClose}>
      <Profile user={user} />
      {mayMessage(user) && (
        <Form
          isWide
          submitLabel="Send a message"
          onSubmit={() => openDirect(user.id).then(onClose)}
        />
      )}
    </Dialog>
  );
}
