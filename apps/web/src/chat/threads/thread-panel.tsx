import { type MyConversation, mayPost } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { Bell, BellOff, X } from 'lucide-react';
import { type ReactNode, useCallback, useRef } from 'react';
import {
  api,
  Button,
  Hint,
  IconButton,
  PageHeader,
  toastError,
  useClient,
  useMe,
} from '../../platform/index.ts';
import { useEscape } from '../conversations/escape.ts';
import { useTitleOf } from '../conversations/identity.tsx';
import { MessageRow } from '../messages/message-row.tsx';
import { useMessage } from '../messages/quote.tsx';
import { Replies } from './replies.tsx';
import styles from './thread.module.css';
import { ThreadFrame } from './thread-frame.tsx';

interface Props {
  conversation: MyConversation;
  threadId: number;
  linkedId: number | undefined;
  onClose: () => void;
}

export function ThreadPanel({ conversation, threadId, linkedId, onClose }: Props): ReactNode {
  const { threads } = useClient();
  const navigate = useNavigate({ from: '/c/$id' });
  const title = useTitleOf()(conversation);
  const canReply = mayPost(useMe(), conversation);
  const root = useMessage(conversation.id, threadId);
  const scroller = useRef<HTMLElement>(null);
  useEscape(onClose);

  /** A quoted message may be in this thread, or anywhere else in the conversation. */
  const jumpTo = useCallback(
    (m: number) => {
      const isHere = threads
        .get()
        .get(threadId)
        ?.messages.some(({ id }) => id === m);
      void navigate({ search: { m, thread: isHere ? threadId : undefined }, replace: true });
    },
    [threads, threadId, navigate],
  );

  return (
    <aside aria-label="Thread" className={styles.panel}>
      <PageHeader>
        <div className={styles.title}>
          <h2>Thread</h2>
          <p className="truncate">{title}</p>
        </div>
        <FollowButton threadId={threadId} />
        <IconButton icon={X} label="Close" onPress={onClose} />
      </PageHeader>
      <ThreadFrame
        conversation={conversation}
        threadId={threadId}
        label="Reply"
        autoFocus
        jumpTo={jumpTo}
        onSent={() => scroller.current?.scrollTo({ top: 0 })}
      >
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
        <section ref={scroller} aria-label="Replies" tabIndex={0} className={styles.scroller}>
          <div>
            {root && (
              <MessageRow
                message={root}
                outgoing={undefined}
                startsRun
                showsAuthor={conversation.type !== 'direct'}
                canReply={canReply}
                isSeen={false}
                isHighlighted={false}
              />
            )}
            {root === null && (
              <Hint>The message that began this thread is not available to you.</Hint>
            )}
            <Replies conversation={conversation} threadId={threadId} linkedId={linkedId} />
          </div>
        </section>
      </ThreadFrame>
    </aside>
  );
}

function FollowButton({ threadId }: { threadId: number }): ReactNode {
  const params = { id: threadId };
  const { data } = useQuery({
    queryKey: ['threads', 'follow', threadId],
    queryFn: () => api('GET /api/messages/:id/thread/follow', { params }),
  });
  if (!data) return null;

  const method = data.isFollowing ? 'DELETE' : 'PUT';
  return (
    <Button
      variant="ghost"
      size="sm"
      icon={data.isFollowing ? BellOff : Bell}
      onPress={() => api(`${method} /api/messages/:id/thread/follow`, { params }).catch(toastError)}
    >
      {data.isFollowing ? 'Unfollow' : 'Follow'}
    </Button>
  );
}
