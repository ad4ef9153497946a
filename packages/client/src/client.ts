import {
  type ChangeEvent,
  type Message,
  peopleNamedIn,
  type Snapshot,
  showsInConversation,
} from '@rookery/protocol';
import { type Api, type ApiOptions, createApi } from './api.ts';
import { deadline } from './backoff.ts';
import { createOutbox, type Outbox, type OutboxStorage } from './outbox.ts';
import { type People, trackPeople } from './people.ts';
import { type Presence, trackPresence } from './presence.ts';
import { createQuotes, type Quotes } from './quotes.ts';
import { type Reading, trackReading } from './reading.ts';
import { applyEvents } from './reducer.ts';
import type { Saved } from './saved.ts';
import { createStore, type Readable } from './store.ts';
import { openStream, type Stream, type StreamOptions } from './stream.ts';
import { holds, keepNewest } from './timeline.ts';
import { createTimelines, type Timelines } from './timelines.ts';
import { type Typing, trackTyping } from './typing.ts';

export interface ClientOptions extends ApiOptions, Pick<StreamOptions, 'socket'> {
  outboxStorage?: OutboxStorage;
  /** Edits are kept apart from the outbox, where an older client would take one for a new message. */
  editStorage?: OutboxStorage;
  /** With `collapsed`, `timelines` leave out the replies that show only in their threads. */
  threads?: 'inline' | 'collapsed';
  /** With `needed`, the snapshot starts with a few people, and `people` fetches the others. */
  users?: 'all' | 'needed';
}

/** One person's live view of a workspace. */
export interface Client
  extends Presence,
    Pick<Stream, 'connection' | 'command' | 'on' | 'wake' | 'close'> {
  api: Api;
  snapshot: Readable<Snapshot>;
  people: People;
  timelines: Timelines;
  /** The replies of each thread. */
  threads: Timelines;
  quotes: Quotes;
  outbox: Outbox;
  edits: Outbox;
  typing: Typing;
  reading: Reading;
  /** Rises when changes were skipped or messages erased, so that all other copies are stale. */
  generation: Readable<number>;
  save: () => Saved;
}

const SAVED_MESSAGES = 60;

function fetchSnapshot(api: Api, { users }: ClientOptions): Promise<Snapshot> {
  return api('GET /api/sync', { query: { users }, signal: deadline() });
}

/** Fetches a snapshot and follows it. */
export async function connectClient(options: ClientOptions): Promise<Client> {
  const snapshot = await fetchSnapshot(createApi(options), options);
  return resumeClient(options, { snapshot });
}

/** Starts from saved state at once, with or without a network, and catches up when it can. */
export function resumeClient(options: ClientOptions, saved: Saved): Client {
  const api = createApi(options);
  const snapshot = createStore(saved.snapshot);
  const generation = createStore(0);
  const isCollapsed = options.threads === 'collapsed';
  const timelines = createTimelines(
    {
      async fetchPage(groupId, place) {
        const query = { ...place, threads: options.threads };
        const request = { params: { groupId }, query, signal: deadline() };
        return withPeople(await api('GET /api/messages/group/:groupId', request));
      },
      idOf: (message) =>
        isCollapsed && !showsInConversation(message) ? undefined : message.groupId,
    },
    saved.timelines,
  );
  const threads = createTimelines({
    async fetchPage(id, query) {
      const request = { params: { id }, query, signal: deadline() };
      return withPeople(await api('GET /api/messages/:id/thread', request));
    },
    idOf: ({ threadId }) => threadId,
  });
  const quotes = createQuotes(api);
  const outbox = createOutbox(api, showSent, options.outboxStorage);
  const edits = createOutbox(api, () => undefined, options.editStorage);
  const stream = openStream({ ...options, cursor: () => snapshot.get().cursor, reload });
  const people = trackPeople(api, stream, snapshot);
  const typing = trackTyping(stream, saved.snapshot.me.id);
  const reading = trackReading(api, stream, snapshot, saved.unreported);

  async function loadPeopleIn(messages: Message[]): Promise<void> {
    if (options.users === 'needed') await people.load(messages.flatMap(peopleNamedIn));
  }

  async function withPeople<Page extends { messages: Message[] }>(page: Page): Promise<Page> {
    await loadPeopleIn(page.messages);
    return page;
  }

  function forgetConversation(groupId: number): void {
    timelines.drop(groupId);
    for (const [id, { messages }] of threads.get()) {
      // An empty thread does not say where it is, and costs little to load again.
      if (messages.every((message) => message.groupId === groupId)) threads.drop(id);
    }
  }

  function forgetMessages(): void {
    timelines.dropAll();
    threads.dropAll();
    quotes.dropAll();
    generation.update((count) => count + 1);
  }

  async function reload(): Promise<void> {
    const fresh = await fetchSnapshot(api, options);
    people.reset();
    snapshot.set(fresh);
    forgetMessages();
  }

  /** The stream's copy, if it came first, may already have been edited. */
  function showSent(message: Message): void {
    const timeline = timelines.get().get(message.groupId);
    if (timeline && !holds(timeline, message.id)) timelines.receive(message, true);
    const thread = threads.get().get(message.threadId ?? 0);
    if (thread && !holds(thread, message.id)) threads.receive(message, true);
  }

  function apply({ type, data }: ChangeEvent): void {
    if (type === 'message:new' || type === 'message:updated' || type === 'message:deleted') {
      timelines.receive(data, type === 'message:new');
      threads.receive(data, type === 'message:new');
      if (timelines.get().has(data.groupId)) void loadPeopleIn([data]);
      quotes.receive(data);
      if (data.clientId && data.userId === snapshot.get().me.id) outbox.discard(data.clientId);
    } else if (type === 'pin:changed') {
      if (data.message) {
        timelines.receive(data.message, true);
        threads.receive(data.message, true);
        void loadPeopleIn([data.message]);
        quotes.receive(data.message);
      } else forgetMessages();
    } else if (type === 'group:left') forgetConversation(data.id);
    else if (type === 'user:updated' && data.status === 'deleted') forgetMessages();
  }

  stream.on('events', (events) => {
    const fresh = events.filter(({ seq }) => seq > snapshot.get().cursor);
    snapshot.update((state) => applyEvents(state, fresh));
    fresh.forEach(apply);
  });
  stream.on('ready', ({ cursor }) => {
    snapshot.update((state) => (cursor > state.cursor ? { ...state, cursor } : state));
    outbox.wake();
    edits.wake();
  });
  stream.connection.subscribe(() => {
    if (!['closed', 'refused'].includes(stream.connection.get().status)) return;
    outbox.close();
    edits.close();
    typing.close();
  });

  return {
    ...stream,
    api,
    snapshot,
    generation,
    people,
    timelines,
    threads,
    quotes,
    outbox,
    edits,
    typing,
    ...trackPresence(stream),
    reading,
    on(event, listener) {
      const stopListening = stream.on(event, listener);
      const stopWatching = event === 'read' ? reading.watch('all') : undefined;
      return () => {
        stopListening();
        stopWatching?.();
      };
    },
    close() {
      reading.flush();
      stream.close();
    },
    wake() {
      stream.wake();
      outbox.wake();
      edits.wake();
    },
    save: () => ({
      snapshot: snapshot.get(),
      unreported: reading.unreported(),
      timelines: [...timelines.get()]
        .filter(([, timeline]) => !timeline.hasNewer)
        .map(([groupId, timeline]) => [groupId, keepNewest(timeline, SAVED_MESSAGES)]),
    }),
  };
}
