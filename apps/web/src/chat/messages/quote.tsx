import type { Message } from '@rookery/protocol';
import { type ReactNode, useEffect } from 'react';
import { nameOf, useClient, useIsConnected, useStore, useUsers } from '../../platform/index.ts';
import styles from './bubble.module.css';
import { summaryOf } from './summary.ts';

/** A message as it is now, fetched if no timeline holds it. It is null if it cannot be seen. */
export function useMessage(groupId: number, messageId = 0): Message | null | undefined {
  const { timelines, quotes } = useClient();
  const isConnected = useIsConnected();
  const held = useStore(timelines, (all) =>
    all.get(groupId)?.messages.find(({ id }) => id === messageId),
  );
  const fetched = useStore(quotes, (all) => all.get(messageId));
  const message = held ?? fetched;

  useEffect(() => {
    if (messageId && message === undefined && isConnected) void quotes.resolve(messageId);
  }, [message, isConnected, quotes, messageId]);
  return message;
}

/** Always two lines, so that a row does not change height when the original arrives. */
export function Quote({ groupId, messageId }: { groupId: number; messageId: number }): ReactNode {
  const users = useUsers();
  const original = useMessage(groupId, messageId);
  const missing = original === null ? 'It is not available to you' : '…';
  return (
    <span className={styles.quote}>
      <strong className="truncate">
        {original ? nameOf(users.get(original.userId)) : 'An earlier message'}
      </strong>
      <span className="truncate">{original ? summaryOf(original, users) : missing}</span>
    </span>
  );
}
