import type { Timeline } from '@rookery/client';
import { type MyConversation, mayPost } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import {
  api,
  attention,
  Button,
  dayLabel,
  ErrorState,
  LoadingState,
  toastError,
  useClient,
  useIsConnected,
  useMe,
  useStore,
} from '../../platform/index.ts';
import list from '../messages/message-list.module.css';
import { MessageRow } from '../messages/message-row.tsx';
import { rowsOf } from '../messages/rows.ts';
import styles from './thread.module.css';
import { useUnreadThreads } from './unread.ts';

interface Props {
  conversation: MyConversation;
  threadId: number;
  /** A reply to bring into view. Without one, a thread on its own screen opens at the first unread. */
  linkedId?: number;
  /** Whether it stands within another page, which it must not scroll. */
  isEmbedded?: boolean;
}

const notLoaded: Timeline = { messages: [], hasOlder: false, hasNewer: false };

export function Replies({ conversation, threadId, linkedId, isEmbedded }: Props): ReactNode {
  const me = useMe();
  const { threads, outbox } = useClient();
  const held = useStore(threads, (all) => all.get(threadId));
  const unsent = useStore(outbox, (all) => all).filter((entry) => entry.threadId === threadId);
  const unread = useUnreadThreads().find(({ id }) => id === threadId);
  const [firstNewId] = useState(unread?.firstUnreadId);
  const wantedId = isEmbedded ? undefined : (linkedId ?? firstNewId);
  const { error, isSuccess, refetch } = useQuery({
    queryKey: ['thread-page', threadId, wantedId],
    queryFn: () => threads.open(threadId, wantedId).then(() => null),
    gcTime: 0,
  });

  // The client drops a timeline that it can no longer trust.
  const isDropped = isSuccess && !held;
  useEffect(() => {
    if (isDropped) void refetch();
  }, [isDropped, refetch]);

  const timeline = held ?? notLoaded;
  const rows = rowsOf(timeline, unsent, me.id);
  return (
    <div className={styles.replies}>
      {!held && (error ? <ErrorState error={error} onRetry={refetch} /> : <LoadingState />)}
      {timeline.hasOlder && (
        <Button
          variant="ghost"
          size="sm"
          onPress={() => threads.loadOlder(threadId).catch(toastError)}
        >
          Show earlier replies
        </Button>
      )}
      {rows.map(
        ({ key, message, outgoing, startsDay, startsRun }) =>
          message && (
            <div key={key} ref={message.id === wantedId ? scrollIntoView : undefined}>
              {startsDay && <p className={list.day}>{dayLabel(message.createdAt)}</p>}
              {message.id === firstNewId && <p className={list.new}>New replies</p>}
              <MessageRow
                message={message}
                outgoing={outgoing}
                startsRun={startsRun === true}
                showsAuthor={conversation.type !== 'direct'}
                canReply={mayPost(me, conversation)}
                isSeen={false}
                isHighlighted={message.id === linkedId}
              />
            </div>
          ),
      )}
      {timeline.hasNewer && (
        <Button
          variant="ghost"
          size="sm"
          onPress={() => threads.loadNewer(threadId).catch(toastError)}
        >
          Show later replies
        </Button>
      )}
      <ReadMarker threadId={threadId} upTo={unread && timeline.messages.at(-1)?.id} />
    </div>
  );
}

function scrollIntoView(row: HTMLElement | null): void {
  row?.scrollIntoView({ block: 'center' });
}

/** Replies are read once their end has been on screen. A failed report is made again on reconnecting. */
function ReadMarker({ threadId, upTo }: { threadId: number; upTo: number | undefined }): ReactNode {
  const end = useRef<HTMLDivElement>(null);
  const isLooking = useStore(attention, (is) => is);
  const isConnected = useIsConnected();

  useEffect(() => {
    if (!(upTo && isLooking && isConnected && end.current)) return;
    const request = { params: { id: threadId }, body: { messageId: upTo } };
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      api('PUT /api/messages/:id/thread/read', request).catch(() => undefined);
    });
    observer.observe(end.current);
    return () => observer.disconnect();
  }, [threadId, upTo, isLooking, isConnected]);

  return <div ref={end} className={styles.end} />;
}
