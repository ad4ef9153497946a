import type { ReadPosition, Snapshot } from '@rookery/protocol';
import { type Api, isTransient } from './api.ts';
import { deadline } from './backoff.ts';
import { applyReadPositions } from './reducer.ts';
import type { Saved } from './saved.ts';
import { createStore, type Readable, type Store } from './store.ts';
import type { Stream } from './stream.ts';

type Positions = ReadonlyMap<number, ReadonlyMap<number, number>>;
type Unreported = NonNullable<Saved['unreported']>;

/** How far people have read: by group id, then by user id. */
export interface Reading extends Readable<Positions> {
  /** Fetches the members' positions. Signals keep them current until the connection drops. */
  load: (groupId: number) => Promise<void>;
  /** Moves this person's position at once, and tells the server when it can. */
  markRead: (groupId: number, messageId: number) => void;
  /** The positions that the server has not yet heard of. */
  unreported: () => Unreported;
}

const REPORT_MS = 500;

export function trackReading(
  api: Api,
  stream: Stream,
  snapshot: Store<Snapshot>,
  saved: Unreported = [],
): Reading {
  const store = createStore<Positions>(new Map());
  const userId = snapshot.get().me.id;
  const unreported = new Map(saved);
  const reporting = new Set<number>();

  function receive({ positions }: { positions: ReadPosition[] }): void {
    const all = new Map(store.get());
    const copies = new Map<number, Map<number, number>>();
    for (const { groupId, userId, messageId } of positions) {
      const group = copies.get(groupId) ?? new Map(all.get(groupId));
      copies.set(groupId, group.set(userId, Math.max(messageId, group.get(userId) ?? 0)));
      all.set(groupId, group);
    }
    store.set(all);
    snapshot.update((state) => applyReadPositions(state, positions));
  }

  /** One request at a time for a conversation, so a busy one costs two a second at most. */
  async function report(id: number): Promise<void> {
    const messageId = unreported.get(id);
    if (messageId === undefined || reporting.has(id)) return;
    reporting.add(id);
    const isSettled = await api('PUT /api/groups/:id/read', {
      params: { id },
      body: { messageId },
      signal: deadline(),
    }).then(
      () => true,
      (error) => !isTransient(error),
    );
    if (isSettled && unreported.get(id) === messageId) unreported.delete(id);
    setTimeout(() => {
      reporting.delete(id);
      if (stream.connection.get().status === 'online') void report(id);
    }, REPORT_MS);
  }

  stream.on('read', receive);
  stream.on('ready', () => {
    for (const groupId of unreported.keys()) void report(groupId);
    // If this fails the counts are a little high until the next signal or connection.
    api('GET /api/read-positions').then(receive, () => undefined);
  });

  return {
    get: store.get,
    subscribe: store.subscribe,
    load: (id) => api('GET /api/groups/:id/read-positions', { params: { id } }).then(receive),
    unreported: () => [...unreported],
    markRead(groupId, messageId) {
      const group = snapshot.get().groups.find(({ id }) => id === groupId);
      if (!group || messageId <= group.lastReadId) return;
      receive({ positions: [{ groupId, userId, messageId }] });
      unreported.set(groupId, messageId);
      void report(groupId);
    },
  };
}
