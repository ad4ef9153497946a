import { mentionsUser } from '@rookery/protocol';
import { useInfiniteQuery } from '@tanstack/react-query';
import { AtSign } from 'lucide-react';
import type { ReactNode } from 'react';
import { MessageLink, useUnreadThreads } from '../chat/index.ts';
import { api, EmptyState, useChanges, useMe, useSnapshot } from '../platform/index.ts';
import { Pages, unreadDot } from './pages.tsx';

export function Mentions(): ReactNode {
  const myId = useMe().id;
  const conversations = useSnapshot((snapshot) => snapshot.groups);
  const threads = useUnreadThreads();
  const query = useInfiniteQuery({
    queryKey: ['mentions'],
    queryFn: ({ pageParam }) =>
      api('GET /api/inbox/mentions', { query: { before: pageParam || undefined } }),
    initialPageParam: 0,
    getNextPageParam: ({ messages, hasMore }) => (hasMore ? messages.at(-1)?.id : undefined),
    select: ({ pages }) => pages.flatMap(({ messages }) => messages),
  });

  useChanges((events) => {
    const matters = events.some(({ type, data }) =>
      type === 'message:new' || type === 'message:updated' || type === 'message:deleted'
        ? mentionsUser(data, myId) || query.data?.some(({ id }) => id === data.id)
        : type === 'group:left',
    );
    if (matters) void query.refetch();
  });

  return (
    <Pages
      label="Mentions"
      query={query}
      empty={
        <EmptyState icon={AtSign} title="No mentions yet">
          When someone writes your name with an @, the message is kept here.
        </EmptyState>
      }
    >
      {(message) => {
        const conversation = conversations.find(({ id }) => id === message.groupId);
        const where = conversation?.type === 'direct' ? undefined : conversation?.name;
        const isUnread =
          conversation?.unreadMentionIds.includes(message.id) ||
          threads.some(
            ({ id, firstUnreadId }) => id === message.threadId && firstUnreadId <= message.id,
          );
        return (
          <MessageLink
            key={message.id}
            message={message}
            where={where}
            mark={isUnread && unreadDot}
          />
        );
      }}
    </Pages>
  );
}
