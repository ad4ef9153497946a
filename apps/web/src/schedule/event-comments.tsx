import type { Occurrence } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Comments } from '../chat/index.ts';
import { api, refetch, Section, Select, useChanges, useSnapshot } from '../platform/index.ts';

/** The threads of an event's cards. Each team that was told of the event has its own comments. */
export function EventComments({ occurrence }: { occurrence: Occurrence }): ReactNode {
  const { eventId: id, recurrenceId } = occurrence;
  const queryKey = ['event-threads', id, recurrenceId];
  const { data } = useQuery({
    queryKey,
    queryFn: () =>
      api('GET /api/schedule/events/:id/threads', { params: { id }, query: { recurrenceId } }),
  });
  useChanges((events) => {
    const isCard = events.some(
      ({ type, data }) => (type === 'message:new' || type === 'message:updated') && data.card,
    );
    if (isCard) void refetch(queryKey);
  });

  const byConversation = Map.groupBy(data?.threads ?? [], ({ groupId }) => groupId);
  const conversations = useSnapshot(({ groups }) => groups).filter((one) =>
    byConversation.has(one.id),
  );
  const [chosenId, choose] = useState<string>();
  const conversation = conversations.find((one) => String(one.id) === chosenId) ?? conversations[0];
  if (!conversation) return null;

  return (
    <Section title="Comments">
      {conversations.length > 1 && (
        <Select
          label="Team"
          options={conversations.map((one) => ({ value: String(one.id), label: one.name }))}
          value={String(conversation.id)}
          onChange={choose}
        />
      )}
      <Comments
        key={conversation.id}
        conversation={conversation}
        threads={byConversation.get(conversation.id) ?? []}
      />
    </Section>
  );
}
