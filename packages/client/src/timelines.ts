import type { Message, ReplyOf } from '@rookery/protocol';
import { createStore, type Readable, withEntry, withoutEntry } from './store.ts';
import { holds, keepNewest, keepOldest, type Timeline, withMessage } from './timeline.ts';

type Page = ReplyOf<'GET /api/messages/group/:groupId'>;
type Place = { before?: number; after?: number; around?: number };

/** What the timelines are of: conversations, or threads. */
interface Source {
  fetchPage: (id: number, place: Place) => Promise<Page>;
  /** The timeline that a message belongs in, if any. */
  idOf: (message: Message) => number | undefined;
}

/** The loaded history of recent conversations by their id, or of recent threads by their root's. */
export interface Timelines extends Readable<ReadonlyMap<number, Timeline>> {
  /** Makes the timeline hold a given message, or else the newest ones. */
  open: (id: number, around?: number) => Promise<void>;
  /** Loads the newest page ahead of need, unless something is held or on its way. */
  prefetch: (id: number) => Promise<void>;
  loadOlder: (id: number) => Promise<void>;
  loadNewer: (id: number) => Promise<void>;
  receive: (message: Message, isNew: boolean) => void;
  drop: (id: number) => void;
  dropAll: () => void;
}

interface Load {
  /** What arrived while the page was on its way, and may be newer than the page. */
  missed: [message: Message, isNew: boolean][];
  isDropped: boolean;
  /** The page will replace the timeline rather than extend it. */
  isJump: boolean;
}

const TIMELINES_KEPT = 30;

export function createTimelines(
  { fetchPage, idOf }: Source,
  saved: [number, Timeline][] = [],
): Timelines {
  const store = createStore<ReadonlyMap<number, Timeline>>(new Map(saved));
  const loads = new Map<number, Load>();

  function put(id: number, timeline: Timeline): void {
    if (store.get().get(id) === timeline) return;
    store.update((all) => withEntry(all, id, timeline));
  }

  /** The newest load of a timeline wins; the result of an earlier one is thrown away. */
  async function load(id: number, query: Place, join: (page: Page) => Timeline): Promise<void> {
    const mine: Load = { missed: [], isDropped: false, isJump: 'around' in query };
    loads.set(id, mine);
    const page = await fetchPage(id, query).catch((error) => {
      if (loads.get(id) === mine) loads.delete(id);
      throw error;
    });
    if (loads.get(id) !== mine) return;
    loads.delete(id);
    if (mine.isDropped) return open(id, query.around);
    put(
      id,
      mine.missed.reduce((timeline, change) => withMessage(timeline, ...change), join(page)),
    );
  }

  async function open(id: number, around?: number): Promise<void> {
    if (loads.get(id)?.isJump) loads.delete(id);
    const held = store.get().get(id);
    const others = [...withoutEntry(store.get(), id)].slice(1 - TIMELINES_KEPT);
    store.set(new Map(held ? [...others, [id, held]] : others));
    if (held && (around ? holds(held, around) : !held.hasNewer)) return;
    await load(id, { around }, ({ messages, hasMore, hasNewer }) => ({
      messages,
      hasOlder: hasMore,
      hasNewer,
    }));
  }

  // Cutting and extending are separate steps, so that a list on screen changes one end at a time.
  async function loadOlder(id: number): Promise<void> {
    const held = store.get().get(id);
    if (!held?.hasOlder || loads.has(id)) return;
    const kept = keepOldest(held);
    put(id, kept);
    await load(id, { before: kept.messages[0]?.id }, (page) => ({
      ...kept,
      messages: [...page.messages, ...kept.messages],
      hasOlder: page.hasMore,
    }));
  }

  async function loadNewer(id: number): Promise<void> {
    const held = store.get().get(id);
    if (!held?.hasNewer || loads.has(id)) return;
    const kept = keepNewest(held);
    put(id, kept);
    await load(id, { after: kept.messages.at(-1)?.id }, (page) => ({
      ...kept,
      messages: [...kept.messages, ...page.messages],
      hasNewer: page.hasNewer,
    }));
  }

  return {
    get: store.get,
    subscribe: store.subscribe,
    open,
    async prefetch(id) {
      if (!store.get().has(id) && !loads.has(id)) await open(id);
    },
    loadOlder,
    loadNewer,
    receive(message, isNew) {
      const id = idOf(message);
      if (id === undefined) return;
      loads.get(id)?.missed.push([message, isNew]);
      const held = store.get().get(id);
      if (held) put(id, withMessage(held, message, isNew));
    },
    drop(id) {
      loads.delete(id);
      store.update((all) => withoutEntry(all, id));
    },
    dropAll() {
      for (const pending of loads.values()) pending.isDropped = true;
      store.set(new Map());
    },
  };
}
