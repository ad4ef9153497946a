import type { ReadPosition, Snapshot } from '@rookery/protocol';
import { type Api, isTransient } from './api.ts';
import { backoff, deadline } from './backoff.ts';
import { createReadReports, type ReadReports, type Unreported } from './read-reports.ts';
import { applyReadPositions } from './reducer.ts';
import { createStore, type Readable, type Store } from './store.ts';
import type { Stream } from './stream.ts';

type Positions = ReadonlyMap<number, ReadonlyMap<number, number>>;

interface Watch {
  groupId: number | 'all';
  from?: number;
}

/** How far people have read: by conversation id, then by user id. */
export interface Reading extends Readable<Positions>, Omit<ReadReports, 'add'> {
  /** Fetches the members' positions. Signals keep them current until the connection drops. */
  load: (groupId: number) => Promise<void>;
  /**
   * Keeps the members' positions current, across connections, until the returned function is
   * called. With `from`, a message's id, it fetches only those who have read that far. With `all` it
   * hears of every move in every conversation, and fetches nothing.
   */
  watch: (groupId: number | 'all', from?: number) => () => void;
  /** Moves this person's position at once, and tells the server when it can. */
  markRead: (groupId: number, messageId: number) => void;
}

export function trackReading(
  api: Api,
  stream: Stream,
  snapshot: Store<Snapshot>,
  saved: Unreported = [],
): Reading {
  const store = createStore<Positions>(new Map());
  const userId = snapshot.get().me.id;
  const { add: report, ...reports } = createReadReports(api, stream, saved);
  const watches = new Set<Watch>();
  const loaded = new Set<number>();
  let retry: ReturnType<typeof setTimeout> | undefined;

  const isOnline = (): boolean => stream.connection.get().status === 'online';
  const wanted = (): Watch[] => [...watches, ...[...loaded].map((groupId) => ({ groupId }))];

  function receive({ positions }: { positions: ReadPosition[] }): void {
    const all = new Map(store.get());
    const copies = new Map<number, Map<number, number>>();
    for (const { groupId, userId, messageId } of positions) {
      const conversation = copies.get(groupId) ?? new Map(all.get(groupId));
      copies.set(
        groupId,
        conversation.set(userId, Math.max(messageId, conversation.get(userId) ?? 0)),
      );
      all.set(groupId, conversation);
    }
    store.set(all);
    snapshot.update((state) => applyReadPositions(state, positions));
  }

  async function fetchPositions({ groupId, from }: Watch): Promise<void> {
    if (groupId === 'all') return;
    const request = { params: { id: groupId }, query: { from }, signal: deadline() };
    receive(await api('GET /api/groups/:id/read-positions', request));
  }

  async function sendWatched(): Promise<void> {
    if (!isOnline()) return;
    const ids = wanted().map(({ groupId }) => groupId);
    const groupIds = ids.every((id) => id !== 'all') ? [...new Set(ids)] : 'all';
    // An older node refuses the command, and sends every position unasked.
    await stream.command('read:watch', { groupIds }).catch(throwIfTransient);
  }

  /** The server is told first, so that no move falls between the fetch and the first signal. */
  async function follow(toFetch: Watch[], failures = 0): Promise<void> {
    if (!isOnline()) return;
    try {
      await sendWatched();
      await Promise.all(toFetch.map((one) => fetchPositions(one).catch(throwIfTransient)));
    } catch (error) {
      clearTimeout(retry);
      if (!isOnline()) return;
      retry = setTimeout(() => follow(wanted(), failures + 1), backoff(failures, error));
    }
  }

  stream.on('read', receive);
  stream.connection.subscribe(() => {
    if (isOnline()) return;
    clearTimeout(retry);
    loaded.clear();
  });
  stream.on('ready', () => {
    if (wanted().length > 0) void follow(wanted());
    // If this fails the counts are a little high until the next signal or connection.
    api('GET /api/read-positions').then(receive, () => undefined);
  });

  return {
    ...reports,
    get: store.get,
    subscribe: store.subscribe,
    async load(groupId) {
      loaded.add(groupId);
      await follow([]);
      await fetchPositions({ groupId });
    },
    watch(groupId, from) {
      const watch = { groupId, from };
      watches.add(watch);
      void follow([watch]);
      return () => {
        if (watches.delete(watch)) void follow([]);
      };
    },
    markRead(groupId, messageId) {
      const conversation = snapshot.get().groups.find(({ id }) => id === groupId);
      if (!conversation || messageId <= conversation.lastReadId) return;
      // Noted first, so that a copy that is saved when the snapshot changes holds it.
      report(groupId, messageId);
      receive({ positions: [{ groupId, userId, messageId }] });
    },
  };
}

function throwIfTransient(error: unknown): void {
  if (isTransient(error)) throw error;
}
