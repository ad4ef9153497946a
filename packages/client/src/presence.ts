import { createStore, type Readable } from './store.ts';
import type { Stream } from './stream.ts';

/** The ids of the people who are online. */
export function trackPresence(stream: Stream): Readable<ReadonlySet<number>> {
  const online = createStore<ReadonlySet<number>>(new Set());

  stream.on('ready', () =>
    stream.command('users:online', {}).then(
      ({ userIds }) => online.set(new Set(userIds)),
      () => online.set(new Set()),
    ),
  );
  stream.on('user:online', ({ userIds }) => online.update((ids) => new Set([...ids, ...userIds])));
  stream.on('user:offline', ({ userIds }) => {
    const gone = new Set(userIds);
    online.update((ids) => new Set([...ids].filter((id) => !gone.has(id))));
  });
  return online;
}
