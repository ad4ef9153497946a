import type { Message, MyConversation } from '@rookery/protocol';
import { MessagesSquare } from 'lucide-react';
import type { ReactNode } from 'react';
import { Avatar, briefTime, useUsers } from '../../platform/index.ts';
import { useControls } from '../conversations/controls.ts';
import styles from './thread-link.module.css';
import { useUnreadThreads } from './unread.ts';

/** The way from a message in a conversation into its thread. */
export function ThreadLink({ message }: { message: Message }): ReactNode {
  const { openThread } = useControls();
  const users = useUsers();
  const unread = useUnreadThreads().find(({ id }) => id === message.id);
  const { thread, card } = message;
  if (!openThread) return null;

  const replies = thread && (thread.replyCount === 1 ? '1 reply' : `${thread.replyCount} replies`);
  return (
    <button type="button" className={styles.link} onClick={() => openThread(message)}>
      <span aria-hidden className={styles.faces}>
        {thread?.userIds.map((id) => <Avatar key={id} user={users.get(id)} size="xs" />) ?? (
          <MessagesSquare />
        )}
      </span>
      {replies ?? (card ? 'Comment' : 'Replied in a thread')}{' '}
      {unread ? (
        <b>{unread.unreadCount} new</b>
      ) : (
        thread && <small>{briefTime(thread.lastReplyAt)}</small>
      )}
    </button>
  );
}

export function UnreadThreadIcon({ conversation }: { conversation: MyConversation }): ReactNode {
  const isUnread = useUnreadThreads().some(({ groupId }) => groupId === conversation.id);
  return isUnread && <MessagesSquare role="img" aria-label="New replies" className={styles.icon} />;
}
