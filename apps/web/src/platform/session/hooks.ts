import { type Client, type Readable, usersById } from '@rookery/client';
import type { ChangeEvent, EventType, Me, Snapshot, User, Workspace } from '@rookery/protocol';
import type { QueryKey } from '@tanstack/react-query';
import { createContext, use, useEffect, useEffectEvent, useSyncExternalStore } from 'react';
import { NAME_PENDING } from '../ui/avatar.tsx';
import { refetch } from './api.ts';

export const ClientContext = createContext<Client | null>(null);

export function useClient(): Client {
  const client = use(ClientContext);
  if (!client) throw new Error('This component needs someone to be signed in.');
  return client;
}

/** `select` must return something that is already in the store, or a primitive. */
export function useStore<T, S>(store: Readable<T>, select: (value: T) => S): S {
  return useSyncExternalStore(store.subscribe, () => select(store.get()));
}

/** `select` must return something that is already in the snapshot, or a primitive. */
export function useSnapshot<S>(select: (snapshot: Snapshot) => S): S {
  return useStore(useClient().snapshot, select);
}

export function useMe(): Me {
  return useSnapshot(({ me }) => me);
}

export function useWorkspace(): Workspace {
  return useSnapshot(({ workspace }) => workspace);
}

export interface Users {
  /** Someone who is not held yet is fetched, and has a placeholder until then. */
  get: (id: number) => User | undefined;
}

function placeholder(id: number): User {
  const unknown = { displayName: null, avatarUrl: null, isBot: false, acceptsDirect: false };
  return { ...unknown, id, name: NAME_PENDING, role: 'member', status: 'active' };
}

/** Anyone in the workspace by id, suspended and deleted people included. */
export function useUsers(): Users {
  const { people } = useClient();
  const held = usersById(useSnapshot((snapshot) => snapshot.users));
  const missing = useStore(people.missing, (ids) => ids);
  return {
    get(id) {
      if (held.has(id) || missing.has(id) || !(id > 0)) return held.get(id);
      void people.load([id]);
      return placeholder(id);
    },
  };
}

export function useIsOnline(userId: number | undefined): boolean {
  return useStore(useClient().online, (ids) => userId !== undefined && ids.has(userId));
}

export function useIsConnected(): boolean {
  return useStore(useClient().connection, ({ status }) => status === 'online');
}

/** Hears each batch of changes, live or replayed, after the snapshot has taken it in. */
export function useChanges(listener: (events: ChangeEvent[]) => void): void {
  const client = useClient();
  const onEvents = useEffectEvent(listener);
  useEffect(() => client.on('events', (events) => onEvents(events)), [client]);
}

/** Fetches the queries under a key again when a change of one of these types arrives. */
export function useRefetchOn(types: EventType[], queryKey: QueryKey): void {
  useChanges((events) => {
    if (events.some(({ type }) => types.includes(type))) {
      void refetch(queryKey);
    }
  });
}
