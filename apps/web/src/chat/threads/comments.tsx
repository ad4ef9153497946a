import type { MyConversation, ThreadAddress } from '@rookery/protocol';
import { useNavigate } from '@tanstack/react-router';
import { type ReactNode, useCallback } from 'react';
import { Replies } from './replies.tsx';
import { ThreadFrame } from './thread-frame.tsx';

interface Props {
  conversation: MyConversation;
  /** The threads of one conversation that are about the same thing, the oldest first. */
  threads: (ThreadAddress & { hasReplies: boolean })[];
}

/** Shows threads as one list on another page. A comment joins the latest one that has replies. */
export function Comments({ conversation, threads }: Props): ReactNode {
  const navigate = useNavigate();
  const id = String(conversation.id);
  const jumpTo = useCallback(
    (m: number) => void navigate({ to: '/c/$id', params: { id }, search: { m } }),
    [navigate, id],
  );
  const answered = threads.filter(({ hasReplies }) => hasReplies);
  const shown = answered.length > 0 ? answered : threads.slice(-1);
  const current = shown.at(-1);
  if (!current) return null;

  return (
    <ThreadFrame
      conversation={conversation}
      threadId={current.id}
      label="Comment"
      autoFocus={false}
      jumpTo={jumpTo}
    >
      {shown.map((thread) => (
        <Replies key={thread.id} conversation={conversation} threadId={thread.id} isEmbedded />
      ))}
    </ThreadFrame>
  );
}
