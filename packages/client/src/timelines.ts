import type { Message, ReplyOf } from '@rookery/protocol';
import type { Api } from './api.ts';
import { deadline } from './backoff.ts';
import { createStore, type Readable, withEntry, withoutEntry } from './store.ts';
import { holds, keepNewest, keepOldest, type Timeline, withMessage } from './timeline.ts';

type Page = ReplyOf<'GET /api/messages/group/:groupId'>;
type Place = { before?: number; after?: number; around?: number };

/** The loaded history of recent conversations, by conversation id. */
export interface Timelines extends Readable<ReadonlyMap<number, Timeline>> {
  /** Makes the timeline hold a given message, or else the newest ones. */
  open: (groupId: number, around?: number) => Promise<void>;
  /** Loads the newest page ahead of need, unless something is held or on its way. */
  prefetch: (groupId: number) => Promise<void>;
  loadOlder: (groupId: number) => Promise<void>;
  loadNewer: (groupId: number) => Promise<void>;
  receive: (message: Message, isNew: boolean) => void;
  drop: (groupId: number) => void;
  dropAll: () => void;
}

interface Load {
  /** What arrived while the page was on its way, and may be newer than the page. */
  missed: [message: Message, isNew: boolean][];
  isDropped: boolean;
  /** The page will replace the timeline rather than extend it. */
  isJump: boolean;
}

const CONVERSATIONS_KEPT = 30;

/** A page is shown once `prepare` has resolved for its messages. */
export function createTimelines(
  api: Api,
  prepare: (messages: Message[]) => Promise<void>,
  saved: [number, Timeline][] = [],
): Timelines {
  const store = createStore<ReadonlyMap<number, Timeline>>(new Map(saved));
  const loads = new Map<number, Load>();

  function put(groupId: number, timeline: Timeline): void {
    if (store.get().get(groupId) === timeline) return;
    store.update((all) => withEntry(all, groupId, timeline));
  }

  /** The newest load of a conversation wins; the result of an earlier one is thrown away. */
  async function load(
    groupId: number,
    query: Place,
    join: (page: Page) => Timeline,
  ): Promise<void> {
    const mine: Load = { missed: [], isDropped: false, isJump: 'around' in query };
    loads.set(groupId, mine);
    const page = await api('GET /api/messages/group/:groupId', {
      params: { groupId },
      query,
      signal: deadline(),
    }).catch((error) => {
      if (loads.get(groupId) === mine) loads.delete(groupId);
      throw error;
    });
    await prepare(page.messages);
    if (loads.get(groupId) !== mine) return;
    loads.delete(groupId);
    if (mine.isDropped) return open(groupId, query.around);
    put(
      groupId,
      mine.missed.reduce((timeline, change) => withMessage(timeline, ...change), join(page)),
    );
  }

  async function open(groupId: number, around?: number): Promise<void> {
    if (loads.get(groupId)?.isJump) loads.delete(groupId);
    const held = store.get().get(groupId);
    const others = [...withoutEntry(store.get(), groupId)].slice(1 - CONVERSATIONS_KEPT);
    store.set(new Map(held ? [...others, [groupId, held]] : others));
    if (held && (around ? holds(held, around) : !held.hasNewer)) return;
    await load(groupId, { around }, ({ messages, hasMore, hasNewer }) => ({
      messages,
      hasOlder: hasMore,
      hasNewer,
    }));
  }

  // Cutting and extending are separate steps, so that a list on screen changes one end at a time.
  async function loadOlder(groupId: number): Promise<void> {
    const held = store.get().get(groupId);
    if (!held?.hasOlder || loads.has(groupId)) return;
    const kept = keepOldest(held);
    put(groupId, kept);
    await load(groupId, { before: kept.messages[0]?.id }, (page) => ({
      ...kept,
      messages: [...page.messages, ...kept.messages],
      hasOlder: page.hasMore,
    }));
  }

  async function loadNewer(groupId: number): Promise<void> {
    const held = store.get().get(groupId);
    if (!held?.hasNewer || loads.has(groupId)) return;
    const kept = keepNewest(held);
    put(groupId, kept);
    await load(groupId, { after: kept.messages.at(-1)?.id }, (page) => ({
      ...kept,
      messages: [...kept.messages, ...page.messages],
      hasNewer: page.hasNewer,
    }));
  }

  return {
    get: store.get,
    subscribe: store.subscribe,
    open,
    async prefetch(groupId) {
      if (!store.get().has(groupId) && !loads.has(groupId)) await open(groupId);
    },
    loadOlder,
    loadNewer,
    receive(message, isNew) {
      loads.get(message.groupId)?.missed.push([message, isNew]);
      const held = store.get().get(message.groupId);
      if (held) put(message.groupId, withMessage(held, message, isNew));
    },
    drop(groupId) {
      loads.delete(groupId);
      store.update((all) => withoutEntry(all, groupId));
    },
    dropAll() {
      for (const pending of loads.values()) pending.isDropped = true;
      store.set(new Map());
    },
  };
}
