import type { Group, Message, User } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { useControls } from '../conversations/controls.ts';
import { useMembers } from '../conversations/identity.tsx';
import { useClient, useMe, useStore } from '../session/hooks.ts';
import { nameOf } from '../ui/avatar.tsx';
import styles from './reactions.module.css';

/** The newest message that anyone else has read. */
export function useFurthestRead(groupId: number): number {
  const me = useMe();
  return useStore(useClient().reading, (all) =>
    [...(all.get(groupId) ?? [])].reduce(
      (furthest, [userId, messageId]) =>
        userId === me.id ? furthest : Math.max(furthest, messageId),
      0,
    ),
  );
}

export function useReaders(group: Group, message: Message): User[] {
  const positions = useStore(useClient().reading, (all) => all.get(group.id));
  return useMembers(group).filter(
    ({ id }) => id !== message.userId && (positions?.get(id) ?? 0) >= message.id,
  );
}

/** Under your own message when it is the last. Between two people, the ticks say as much. */
export function SeenLine({ group, message }: { group: Group; message: Message }): ReactNode {
  const { show } = useControls();
  const isMine = message.userId === useMe().id && !message.system && message.content !== null;
  const readers = useReaders(group, message);
  if (!isMine || group.type === 'direct' || readers.length === 0) return null;

  return (
    <button type="button" className={styles.seen} onClick={() => show({ kind: 'seen', message })}>
      Seen by {readers.length > 2 ? `${readers.length} people` : readers.map(nameOf).join(' and ')}
    </button>
  );
}
