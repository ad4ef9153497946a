import { useInfiniteQuery } from '@tanstack/react-query';
import { MessagesSquare } from 'lucide-react';
import type { ReactNode } from 'react';
import { messageLinkStyles, summaryOf, useTitleOf, useUnreadThreads } from '../chat/index.ts';
import {
  Avatar,
  api,
  briefTime,
  Count,
  EmptyState,
  nameOf,
  RowLink,
  useSnapshot,
  useUsers,
} from '../platform/index.ts';
import { Pages } from './pages.tsx';

export function Threads(): ReactNode {
  const users = useUsers();
  const titleOf = useTitleOf();
  const conversations = useSnapshot(({ groups }) => groups);
  const unread = useUnreadThreads();
  const query = useInfiniteQuery({
    queryKey: ['threads', 'followed'],
    queryFn: ({ pageParam }) =>
      api('GET /api/inbox/threads', { query: { before: pageParam || undefined } }),
    initialPageParam: 0,
    getNextPageParam: ({ next }) => next,
    select: ({ pages }) => pages.flatMap(({ threads }) => threads),
  });

  return (
    <Pages
      label="Threads"
      query={query}
      empty={
        <EmptyState icon={MessagesSquare} title="No threads yet">
          Threads that you start, reply in or follow are listed here.
        </EmptyState>
      }
    >
      {({ id, groupId, root, lastReply }) => {
        const conversation = conversations.find((one) => one.id === groupId);
        const author = users.get(lastReply.userId);
        return (
          <RowLink
            key={id}
            to="/c/$id"
            params={{ id: String(groupId) }}
            search={{ thread: id }}
            leading={<Avatar user={author} />}
            title={
              <span className={messageLinkStyles.title}>
                <span className="truncate">
                  <bdi>{root ? summaryOf(root, users) : 'An earlier message'}</bdi>{' '}
                  {conversation && <small>{titleOf(conversation)}</small>}
                </span>
                <time dateTime={lastReply.createdAt}>{briefTime(lastReply.createdAt)}</time>
              </span>
            }
            description={
              <span className={messageLinkStyles.excerpt}>
                <bdi>{nameOf(author)}</bdi>: <bdi>{summaryOf(lastReply, users)}</bdi>
              </span>
            }
            trailing={<Count value={unread.find((one) => one.id === id)?.unreadCount ?? 0} />}
          />
        );
      }}
    </Pages>
  );
}
