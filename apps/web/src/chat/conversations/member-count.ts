import type { Client } from '@rookery/client';
import { type Conversation, limits } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import {
  deviceStorage,
  refetch,
  useChanges,
  useClient,
  useIsConnected,
} from '../../platform/index.ts';

const queryKey = ['headcount'];
/** Everyone hears of a change at once, so the larger the workspace, the longer the wait is spread. */
const SPREAD_MS_PER_PERSON = 3;

function heldCount({ snapshot }: Client): number {
  return snapshot.get().users.filter(({ status }) => status === 'active').length;
}

/** A workspace that fits one page is fetched whole, so that all its people can be found offline. */
async function countPeople(client: Client): Promise<number> {
  const total = (await client.people.search({ limit: 0 })) ?? heldCount(client);
  if (total <= limits.peoplePage && total > heldCount(client)) {
    await client.people.search({ limit: limits.peoplePage });
  }
  return total;
}

/** How many people are active. It is unknown until the server has first said. */
function useHeadcount(): number | undefined {
  const client = useClient();
  const remembered = deviceStorage<number>(client.snapshot.get().me.id, 'workspace');
  const { data } = useQuery({
    queryKey,
    async queryFn() {
      const count = await countPeople(client);
      remembered.put('headcount', count);
      return count;
    },
    enabled: useIsConnected(),
    staleTime: Number.POSITIVE_INFINITY,
  });
  return data ?? remembered.get('headcount');
}

/** Counts the people as the app starts, and again after some may have come or gone. */
export function useCurrentHeadcount(): void {
  const headcount = useHeadcount() ?? 0;
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useChanges((events) => {
    if (!events.some(({ type }) => type === 'user:updated')) return;
    timer.current ??= setTimeout(
      () => {
        timer.current = undefined;
        void refetch(queryKey);
      },
      Math.random() * headcount * SPREAD_MS_PER_PERSON,
    );
  });
  useEffect(() => () => clearTimeout(timer.current), []);
}

export function useMemberCount(conversation: Conversation): number | undefined {
  const headcount = useHeadcount();
  const { people } = useClient();
  const { id: groupId, type, isDefault, memberIds } = conversation;
  const { data: stayed } = useQuery({
    queryKey: ['channel-headcount', groupId, headcount],
    queryFn: async () => (await people.search({ groupId, limit: 0 })) ?? null,
    enabled: type === 'public' && !isDefault && headcount !== undefined,
  });
  return type === 'public' ? (stayed ?? headcount) : memberIds.length;
}

export function membersLabel(count: number): string {
  return count === 1 ? '1 member' : `${count.toLocaleString()} members`;
}
