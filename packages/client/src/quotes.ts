import type { Message } from '@rookery/protocol';
import { type Api, isTransient } from './api.ts';
import { deadline } from './backoff.ts';
import { createStore, type Readable, withEntry } from './store.ts';

/** Quoted messages by id; null for one that this person may not see. */
export interface Quotes extends Readable<ReadonlyMap<number, Message | null>> {
  /** Fetches a message once. After a passing failure it stays unknown, and may be asked again. */
  resolve: (id: number) => Promise<void>;
  receive: (message: Message) => void;
  dropAll: () => void;
}

export function createQuotes(api: Api): Quotes {
  const store = createStore<ReadonlyMap<number, Message | null>>(new Map());
  const asked = new Set<number>();

  return {
    get: store.get,
    subscribe: store.subscribe,
    async resolve(id) {
      if (asked.has(id)) return;
      asked.add(id);
      const found = await api('GET /api/messages/:id', { params: { id }, signal: deadline() }).then(
        ({ message }) => message,
        (error) => (isTransient(error) ? undefined : null),
      );
      if (found === undefined) asked.delete(id);
      // An event that overtook the reply is the newer of the two.
      else if (asked.has(id) && !store.get().has(id)) store.set(withEntry(store.get(), id, found));
    },
    receive(message) {
      if (asked.has(message.id)) store.update((all) => withEntry(all, message.id, message));
    },
    dropAll() {
      asked.clear();
      store.set(new Map());
    },
  };
}
