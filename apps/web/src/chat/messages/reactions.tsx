import type { Message } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { api, toastError, useMe, useUsers } from '../../platform/index.ts';
import styles from './reactions.module.css';
import { namesOf } from './summary.ts';

export function setReaction({ id }: Message, emoji: string, isOn: boolean): void {
  const route = isOn
    ? 'PUT /api/messages/:id/reactions/:emoji'
    : 'DELETE /api/messages/:id/reactions/:emoji';
  api(route, { params: { id, emoji } }).catch(toastError);
}

export function Reactions({ message }: { message: Message }): ReactNode {
  const me = useMe();
  const users = useUsers();
  return (
    <div className={styles.reactions}>
      {message.reactions?.map(({ emoji, userIds }) => (
        <button
          key={emoji}
          type="button"
          aria-pressed={userIds.includes(me.id)}
          title={namesOf(userIds, users)}
          onClick={() => setReaction(message, emoji, !userIds.includes(me.id))}
        >
          <span>{emoji}</span> {userIds.length}
        </button>
      ))}
    </div>
  );
}
