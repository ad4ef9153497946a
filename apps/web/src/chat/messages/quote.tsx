import { type ReactNode, useEffect } from 'react';
import { nameOf, useClient, useIsConnected, useStore, useUsers } from '../../platform/index.ts';
import styles from './bubble.module.css';
import { summaryOf } from './summary.ts';

/** Always two lines, so that a row does not change height when the original arrives. */
export function Quote({ groupId, messageId }: { groupId: number; messageId: number }): ReactNode {
  const { timelines, quotes } = useClient();
  const users = useUsers();
  const isConnected = useIsConnected();
  const held = useStore(timelines, (all) =>
    all.get(groupId)?.messages.find(({ id }) => id === messageId),
  );
  const fetched = useStore(quotes, (all) => all.get(messageId));
  const original = held ?? fetched;

  useEffect(() => {
    if (original === undefined && isConnected) void quotes.resolve(messageId);
  }, [original, isConnected, quotes, messageId]);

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
