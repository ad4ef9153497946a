import { type Message, parseSearch } from '@rookery/protocol';
import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  api,
  Button,
  EmptyState,
  List,
  Loaded,
  Section,
  useMe,
  useRefetchOn,
  useSnapshot,
} from '../../platform/index.ts';
import { useTitleOf } from '../conversations/identity.tsx';
import { MessageLink } from '../messages/message-link.tsx';

interface Query {
  q: string;
  groupId: number | undefined;
  userId: number | undefined;
}

export function Results(query: Query): ReactNode {
  const me = useMe();
  const titleOf = useTitleOf();
  const conversations = useSnapshot((snapshot) => snapshot.groups);
  const terms = parseSearch(query.q);
  const results = useInfiniteQuery({
    queryKey: ['search', query],
    queryFn: ({ pageParam, signal }) =>
      api('GET /api/search', { query: { ...query, before: pageParam || undefined }, signal }),
    initialPageParam: 0,
    getNextPageParam: ({ messages, hasMore }) => (hasMore ? messages.at(-1)?.id : undefined),
    select: ({ pages }) => pages.flatMap(({ messages }) => messages),
    placeholderData: keepPreviousData,
  });
  useRefetchOn(['message:deleted', 'group:left'], ['search']);

  function whereIs({ groupId, userId }: Message): string | undefined {
    const conversation = conversations.find(({ id }) => id === groupId);
    if (!conversation || query.groupId) return undefined;
    if (conversation.type !== 'direct') return `in ${titleOf(conversation)}`;
    return userId === me.id ? `to ${titleOf(conversation)}` : 'to you';
  }

  return (
    <Loaded query={results}>
      {(messages) =>
        messages.length === 0 ? (
          <EmptyState icon={SearchX} title="No messages found">
            Try fewer words, or only the start of one.
          </EmptyState>
        ) : (
          <Section title="Messages">
            <List label="Results">
              {messages.map((message) => (
                <MessageLink
                  key={message.id}
                  message={message}
                  where={whereIs(message)}
                  terms={terms}
                />
              ))}
            </List>
            {results.hasNextPage && (
              <Button
                isPending={results.isFetchingNextPage}
                onPress={() => results.fetchNextPage()}
              >
                Show older results
              </Button>
            )}
          </Section>
        )
      }
    </Loaded>
  );
}
