import { queryOptions, useQuery } from '@tanstack/react-query';
import { Clock3 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api, Button, onDemand } from '../../platform/index.ts';
import type { Destination } from '../composer/destination.ts';

const ScheduledList = onDemand(async () => (await import('./scheduled-list.tsx')).ScheduledList);

/** Events keep it current, from `ChatWideEffects`. */
export const scheduledQuery = queryOptions({
  queryKey: ['scheduled'],
  queryFn: () => api('GET /api/scheduled-messages'),
  staleTime: Number.POSITIVE_INFINITY,
});

/** A message that was not sent is announced in every conversation, since its own may have gone. */
export function ScheduledLine({ groupId, threadId }: Destination): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const all = useQuery(scheduledQuery).data?.scheduled ?? [];
  const scheduled = all.filter((one) =>
    threadId ? one.threadId === threadId : one.groupId === groupId || one.refusal,
  );
  const { length } = scheduled;
  if (length === 0 && isOpen) setOpen(false);
  if (length === 0) return null;

  const waiting = length === 1 ? '1 scheduled message' : `${length} scheduled messages`;
  return (
    <>
      <Button variant="ghost" size="sm" icon={Clock3} onPress={() => setOpen(true)}>
        {scheduled.some(({ refusal }) => refusal) ? 'A scheduled message was not sent' : waiting}
      </Button>
      {isOpen && <ScheduledList scheduled={scheduled} onClose={() => setOpen(false)} />}
    </>
  );
}
