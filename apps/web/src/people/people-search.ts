import { type Conversation, fold, limits, matchesName, type User } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { nameOf, useClient, useMe, useSnapshot } from '../platform/index.ts';

/** The conditions of `GET /api/directory/search`. Without any, it finds everyone who is active. */
export interface PeopleFilter {
  within?: Conversation;
  outside?: Conversation;
  includeSuspended?: boolean;
  excludeSelf?: boolean;
  excludeBots?: boolean;
  excludeChildren?: boolean;
  acceptsDirect?: boolean;
}

interface Search extends PeopleFilter {
  q: string;
  limit: number;
}

export interface FoundPeople {
  /** The first matches, by name. */
  people: User[];
  /** How many others match. */
  more: number;
  /** Until it is `done`, the matches are only those among the people whom this device holds. */
  status: 'pending' | 'done' | 'failed';
}

const TYPING_PAUSE_MS = 120;

function matcherOf(search: Search, myId: number): (user: User) => boolean {
  const inside = search.within?.type === 'public' ? undefined : search.within?.memberIds;
  const [members, excluded] = [inside && new Set(inside), new Set(search.outside?.memberIds)];
  if (search.excludeSelf) excluded.add(myId);
  return (user) =>
    (user.status === 'active' || (user.status === 'suspended' && !!search.includeSuspended)) &&
    (members?.has(user.id) ?? true) &&
    !excluded.has(user.id) &&
    !(search.excludeBots && user.isBot) &&
    !(search.excludeChildren && user.hasNoSignIn) &&
    (!search.acceptsDirect || user.acceptsDirect) &&
    matchesName(`${user.name} ${user.displayName ?? ''}`, search.q);
}

/** The server's order, so that its first matches are also the first here. */
function byName(users: User[]): User[] {
  return users
    .map((user) => ({ user, key: fold(nameOf(user)) }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ user }) => user);
}

function useAfterPause(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}

/**
 * Lists the matches among the people whom the client holds, while the server's search adds to
 * those. So a list answers each key at once, works offline, and follows renames.
 */
export function usePeopleSearch(search: Search | undefined): FoundPeople {
  const { people } = useClient();
  const myId = useMe().id;
  const held = useSnapshot(({ users }) => users);
  const typed = search?.q.slice(0, limits.nameCharacters).replace(/[\p{Cc}\p{Cs}]/gu, ' ') ?? '';
  const q = useAfterPause(typed);

  const { within, outside, ...rest } = search ?? {};
  const groupId = within?.isDefault ? undefined : within?.id;
  const query = { ...rest, q, groupId, outsideGroupId: outside?.id };
  const { data, isError } = useQuery({
    queryKey: ['people-search', query, (within ?? outside)?.memberIds.length],
    queryFn: async ({ signal }) => ({ ...(await people.find(query, signal)) }),
    enabled: search !== undefined && q === typed,
  });

  if (!search) return { people: [], more: 0, status: 'done' };
  const answer = q === typed ? data : undefined;
  // A channel has no list of members, so only the server knows who has left it.
  const stayed = within?.type === 'public' && groupId ? answer?.ids : undefined;
  const candidates = stayed ? held.filter(({ id }) => stayed.includes(id)) : held;
  const matches = byName(candidates.filter(matcherOf(search, myId)));
  const total = Math.max(matches.length, answer?.total ?? 0);
  return {
    people: matches.slice(0, search.limit),
    more: Math.max(0, total - search.limit),
    status: answer ? 'done' : isError ? 'failed' : 'pending',
  };
}
