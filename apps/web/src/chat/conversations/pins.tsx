import type { MyConversation } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { Pin } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, EmptyState, List, Loaded, useChanges } from '../../platform/index.ts';
import { MessageLink } from '../messages/message-link.tsx';

export function Pins({ conversation }: { conversation: MyConversation }): ReactNode {
  const pins = useQuery({
    queryKey: ['pins', conversation.id],
    queryFn: () =>
      api('GET /api/messages/group/:groupId/pins', { params: { groupId: conversation.id } }),
    gcTime: 0,
  });
  useChanges((events) => {
    const isChanged = events.some(
      ({ type, data }) =>
        (type === 'message:updated' || type === 'message:deleted' || type === 'pin:changed') &&
        data.groupId === conversation.id,
    );
    if (isChanged) void pins.refetch();
  });

  return (
    <Loaded query={pins}>
      {({ messages }) =>
        messages.length === 0 ? (
          <EmptyState icon={Pin} title="Nothing is pinned">
            Pin a message from its menu to keep it here for everyone, also those who join later.
          </EmptyState>
        ) : (
          <List>
            {messages.map((message) => (
              <MessageLink key={message.id} message={message} replace />
            ))}
          </List>
        )
      }
    </Loaded>
  );
}
