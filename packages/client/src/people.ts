import { ApiError, limits, type Parsed, type Snapshot, type User } from '@rookery/protocol';
import { type Api, isTransient } from './api.ts';
import { backoff, deadline } from './backoff.ts';
import { createStore, type Readable, type Store } from './store.ts';
import type { Stream } from './stream.ts';

type PeopleSearch = Partial<Parsed<'GET /api/directory/search', 'query'>>;

/** Adds people to the snapshot's `users`, where events keep them current and `save` keeps them. */
export interface People {
  /**
   * Fetches those of these people who are not held, together with all that is asked in the same
   * turn. It never rejects: after a passing failure it resolves, and tries again by itself.
   */
  load: (ids: Iterable<number>) => Promise<void>;
  /** Fetches the first matches. Resolves to the number of all, unless everyone is now held. */
  search: (search: PeopleSearch, signal?: AbortSignal) => Promise<number | undefined>;
  /** As `search`, with the ids of the first matches. */
  find: (
    search: PeopleSearch,
    signal?: AbortSignal,
  ) => Promise<{ total: number; ids: number[] } | undefined>;
  /** Ids that were asked for and belong to nobody. */
  missing: Readable<ReadonlySet<number>>;
}

interface PeopleTracker extends People {
  /** Call it on replacing the snapshot, which answers that are under way may be older than. */
  reset: () => void;
}

const indexes = new WeakMap<User[], ReadonlyMap<number, User>>();

/** The people that a snapshot holds, by id. */
export function usersById(users: User[]): ReadonlyMap<number, User> {
  const index = indexes.get(users) ?? new Map(users.map((user) => [user.id, user]));
  indexes.set(users, index);
  return index;
}

/** This is how a node answers whose release had no directory to ask. */
function isUnknownRoute(error: unknown): boolean {
  return error instanceof ApiError && error.status === 404;
}

export function trackPeople(api: Api, stream: Stream, snapshot: Store<Snapshot>): PeopleTracker {
  const missing = createStore<ReadonlySet<number>>(new Set());
  const wanted = new Set<number>();
  let resets = 0;
  let failures = 0;
  let everyone: Promise<void> | undefined;
  let lastRound = Promise.resolve();
  let nextRound: Promise<void> | undefined;
  let retry: ReturnType<typeof setTimeout> | undefined;

  const isSettled = (id: number): boolean =>
    usersById(snapshot.get().users).has(id) || missing.get().has(id);

  /** Someone who is already held has been kept current by events, and is never older than a reply. */
  async function merge<Reply extends { users: User[] }>(
    request: () => Promise<Reply>,
  ): Promise<Reply> {
    const resetsBefore = resets;
    const reply = await request();
    if (resets !== resetsBefore) return merge(request);
    snapshot.update((state) => {
      const held = usersById(state.users);
      const added = reply.users.filter(({ id }) => !held.has(id));
      if (added.length === 0) return state;
      return { ...state, users: [...state.users, ...added].sort((a, b) => a.id - b.id) };
    });
    return reply;
  }

  /** An older node can only send the whole directory. Events keep that whole, so once is enough. */
  function loadEveryone(): Promise<void> {
    everyone ??= merge(() => api('GET /api/sync', { signal: deadline() })).then(
      () => undefined,
      (error) => {
        everyone = undefined;
        throw error;
      },
    );
    return everyone;
  }

  /** The socket is much the cheaper way for a node, which counts when a crowd asks at once. */
  function lookUp(ids: number[]): Promise<{ users: User[] }> {
    return stream.connection.get().status === 'online'
      ? stream.command('users:get', { ids })
      : api('GET /api/directory', { query: { ids: ids.join() }, signal: deadline() });
  }

  async function fetchWanted(): Promise<void> {
    nextRound = undefined;
    for (const id of wanted) if (isSettled(id)) wanted.delete(id);
    const all = [...wanted];
    try {
      for (let at = 0; at < all.length; at += limits.peoplePage) {
        const ids = all.slice(at, at + limits.peoplePage);
        await merge(() => lookUp(ids)).catch((error) =>
          isUnknownRoute(error) ? loadEveryone() : Promise.reject(error),
        );
        const nobody = ids.filter((id) => !isSettled(id));
        if (nobody.length > 0) missing.update((known) => new Set([...known, ...nobody]));
      }
      failures = 0;
    } catch (error) {
      if (isTransient(error) && stream.connection.get().status === 'online') {
        retry = setTimeout(retryNow, backoff(failures++, error));
      }
    }
  }

  function askSoon(): Promise<void> {
    nextRound ??= lastRound.then(fetchWanted);
    lastRound = nextRound;
    return nextRound;
  }

  function retryNow(): void {
    clearTimeout(retry);
    retry = undefined;
    if (stream.connection.get().status === 'online') void askSoon();
  }

  const find: People['find'] = async (
    { includeSuspended, excludeSelf, excludeBots, excludeChildren, acceptsDirect, ...rest },
    signal,
  ) => {
    const conditions = Object.entries({
      includeSuspended,
      excludeSelf,
      excludeBots,
      excludeChildren,
      acceptsDirect,
    });
    const query = {
      ...rest,
      ...Object.fromEntries(conditions.filter(([, isOn]) => isOn).map(([name]) => [name, 'true'])),
    };
    const ask = () =>
      api('GET /api/directory/search', {
        query,
        signal: signal ? AbortSignal.any([signal, deadline()]) : deadline(),
      });
    try {
      const { total, users } = await merge(ask);
      return { total, ids: users.map(({ id }) => id) };
    } catch (error) {
      if (!isUnknownRoute(error)) throw error;
      await loadEveryone();
      return undefined;
    }
  };

  stream.connection.subscribe(retryNow);

  return {
    missing,
    async load(ids) {
      const unknown = [...ids].filter((id) => id > 0 && !isSettled(id));
      for (const id of unknown) wanted.add(id);
      if (unknown.length > 0 && !retry) await askSoon();
    },
    find,
    search: async (search, signal) => (await find(search, signal))?.total,
    reset() {
      resets++;
      everyone = undefined;
      missing.set(new Set());
    },
  };
}
