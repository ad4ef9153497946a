import { type Timeline, usersById } from '@rookery/client';
import {
  type Message,
  type MyConversation,
  peopleNamedIn,
  showsInConversation,
} from '@rookery/protocol';
import { type ReactNode, useRef, useState } from 'react';
import {
  Button,
  ErrorState,
  LoadingState,
  nameOf,
  useChanges,
  useClient,
  useMe,
  useStore,
} from '../../platform/index.ts';
import styles from './message-list.module.css';
import { MessageList } from './message-list.tsx';
import type { Navigation } from './place.ts';
import { summaryOf } from './summary.ts';

const notLoaded: Timeline = { messages: [], hasOlder: true, hasNewer: false };

export function History(props: Navigation & { conversation: MyConversation }): ReactNode {
  const { conversation, place, error, goTo, retry } = props;
  const { timelines, outbox } = useClient();
  const held = useStore(timelines, (all) => all.get(conversation.id));
  const hasUnsent = useStore(outbox, (all) =>
    all.some(({ groupId }) => groupId === conversation.id),
  );
  // What was written offline shows even when the history could not be loaded.
  const timeline = held ?? (error && hasUnsent ? notLoaded : undefined);

  if (!timeline && error) return <ErrorState error={error} onRetry={retry} />;
  if (!timeline || !place) return <LoadingState />;
  return (
    <>
      {Boolean(error) && (
        <p role="status" className={styles.incomplete}>
          Some messages could not be loaded.{hasUnsent && ' What you wrote is waiting to be sent.'}
          <Button variant="ghost" size="sm" onPress={retry}>
            Try again
          </Button>
        </p>
      )}
      <MessageList
        conversation={conversation}
        timeline={timeline}
        place={place}
        goTo={goTo}
        isWhole={!error}
      />
      <Announcer groupId={conversation.id} />
    </>
  );
}

/** The list cannot be a live region itself: its rows come and go as it scrolls. */
function Announcer({ groupId }: { groupId: number }): ReactNode {
  const me = useMe();
  const { people, snapshot } = useClient();
  const [latest, setLatest] = useState('');
  const awaited = useRef<Message>(undefined);

  /** It is read out only once, so it waits for the names. */
  async function announce(message: Message): Promise<void> {
    awaited.current = message;
    await people.load(peopleNamedIn(message));
    if (awaited.current !== message) return;
    const users = usersById(snapshot.get().users);
    const summary = summaryOf(message, users);
    setLatest(message.system ? summary : `${nameOf(users.get(message.userId))}: ${summary}`);
  }

  useChanges((events) => {
    for (const { type, data } of events) {
      if (type === 'message:deleted') {
        awaited.current = undefined;
        setLatest('');
      }
      if (type !== 'message:new' || data.groupId !== groupId || data.userId === me.id) continue;
      if (showsInConversation(data)) void announce(data);
    }
  });

  return (
    <p aria-live="polite" className="visually-hidden">
      {latest}
    </p>
  );
}
