import { createStore, type Readable } from './store.ts';
import type { Stream } from './stream.ts';

export interface Presence {
  /** The ids of the people who are online. */
  online: Readable<ReadonlySet<number>>;
  /** When each person was last heard to leave. A profile's `lastSeenAt` follows seconds later. */
  departures: Readable<ReadonlyMap<number, number>>;
}

export function trackPresence(stream: Stream): Presence {
  const online = createStore<ReadonlySet<number>>(new Set());
  const departures = createStore<ReadonlyMap<number, number>>(new Map());

  stream.on('ready', () =>
    stream.command('users:online', {}).then(
      ({ userIds }) => online.set(new Set(userIds)),
      () => online.set(new Set()),
    ),
  );
  stream.on('user:online', ({ userIds }) => online.update((ids) => new Set([...ids, ...userIds])));
  stream.on('user:offline', ({ userIds }) => {
    const gone = new Set(userIds);
    const now = Date.now();
    departures.update((times) => new Map([...times, ...userIds.map((id) => [id, now] as const)]));
    online.update((ids) => new Set([...ids].filter((id) => !gone.has(id))));
  });
  return { online, departures };
}
