import { backoff } from './backoff.ts';
import { createStore, type Readable } from './store.ts';
import type { Stream } from './stream.ts';

export interface Presence {
  /** The ids of the people who are online. */
  online: Readable<ReadonlySet<number>>;
  /** When each person was last heard to leave. A profile's `lastSeenAt` follows seconds later. */
  departures: Readable<ReadonlyMap<number, number>>;
}

export function trackPresence(stream: Pick<Stream, 'on' | 'command' | 'connection'>): Presence {
  const online = createStore<ReadonlySet<number>>(new Set());
  const departures = createStore<ReadonlyMap<number, number>>(new Map());
  /** Whether each person is online, as announced since the whole list was asked for. */
  let meanwhile: Map<number, boolean> | undefined;
  let retry: ReturnType<typeof setTimeout> | undefined;

  function apply(userIds: Iterable<number>, changes: Iterable<[number, boolean]>): void {
    const next = new Set(userIds);
    for (const [userId, isOnline] of changes) next[isOnline ? 'add' : 'delete'](userId);
    online.set(next);
  }

  /** An announcement can overtake the list that it corrects, so it is applied again on top. */
  async function load(failures: number): Promise<void> {
    const changes = new Map<number, boolean>();
    meanwhile = changes;
    try {
      const { userIds } = await stream.command('users:online', {});
      if (meanwhile !== changes) return;
      meanwhile = undefined;
      apply(userIds, changes);
    } catch (error) {
      if (meanwhile === changes) retry = setTimeout(load, backoff(failures, error), failures + 1);
    }
  }

  function hear(userIds: number[], isOnline: boolean): void {
    for (const userId of userIds) meanwhile?.set(userId, isOnline);
    apply(
      online.get(),
      userIds.map((userId) => [userId, isOnline]),
    );
  }

  stream.connection.subscribe(() => {
    clearTimeout(retry);
    meanwhile = undefined;
  });
  stream.on('ready', () => void load(0));
  stream.on('user:online', ({ userIds }) => hear(userIds, true));
  stream.on('user:offline', ({ userIds }) => {
    const now = Date.now();
    departures.update((times) => new Map([...times, ...userIds.map((id) => [id, now] as const)]));
    hear(userIds, false);
  });
  return { online, departures };
}
