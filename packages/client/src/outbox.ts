import { ApiError, type Draft, type Message, type Upload } from '@rookery/protocol';
import { type Api, isTransient } from './api.ts';
import { backoff, deadline } from './backoff.ts';
import { createStore, type Readable } from './store.ts';

export interface Composed extends Pick<Draft, 'poll' | 'alsoInConversation'> {
  content: string;
  replyToId?: number;
  threadId?: number;
  attachments?: Upload[];
  /** In `client.edits`: the message that gets this content. It replaces an earlier edit of it. */
  editOf?: number;
}

/** A message that the server has not yet acknowledged. */
export interface Outgoing extends Composed {
  groupId: number;
  clientId: string;
  /** Milliseconds since 1970, and higher than that of every earlier entry. */
  queuedAt: number;
  /** Why the server refused it. It then waits for `retry` or `discard`, and holds up no other. */
  refusal?: string;
}

/** Entries are kept one by one, so that two tabs do not overwrite each other's. */
export interface OutboxStorage {
  load: () => Outgoing[];
  put: (entry: Outgoing) => void;
  remove: (clientId: string) => void;
}

/** Sends in order within each conversation, and repeats under the same id until it knows. */
export interface Outbox extends Readable<Outgoing[]> {
  send: (groupId: number, message: Composed) => Outgoing;
  retry: (clientId: string) => void;
  discard: (clientId: string) => void;
  /** Skips the wait before the next attempt, and takes on what another tab has left unsent. */
  wake: () => void;
  close: () => void;
}

/** Someone is waiting, and few clients have anything to send, so the wait stays under 2.4 s. */
const MOST_DOUBLINGS = 3;

/** `crypto.randomUUID` is missing from pages served over plain HTTP, as on a club's own network. */
export function randomUuid(): string {
  const digits = crypto.getRandomValues(new Uint8Array(36));
  return 'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replace(/x/g, (_, at: number) =>
    ((digits[at] ?? 0) % 16).toString(16),
  );
}

/** A fault of the session is none of the message's, which waits for the next sign-in. */
function isRefusal(error: unknown): error is ApiError {
  if (!(error instanceof ApiError) || isTransient(error)) return false;
  return error.status !== 401 && !/_SUSPENDED$|^PASSWORD_CHANGE_REQUIRED$/.test(error.code);
}

function request(api: Api, entry: Outgoing): Promise<{ message: Message }> {
  const { groupId, clientId, content, replyToId, threadId, alsoInConversation, poll, editOf } =
    entry;
  const signal = deadline();
  if (editOf)
    return api('PATCH /api/messages/:id', { params: { id: editOf }, body: { content }, signal });
  const uploadIds = entry.attachments?.map(({ id }) => id);
  return api('POST /api/messages/group/:groupId', {
    params: { groupId },
    body: { clientId, content, replyToId, threadId, alsoInConversation, poll, uploadIds },
    signal,
  });
}

export function createOutbox(
  api: Api,
  onSent: (message: Message) => void,
  storage?: OutboxStorage,
): Outbox {
  const store = createStore<Outgoing[]>([]);
  const draining = new Set<number>();
  const sleepers = new Set<() => void>();
  let isClosed = false;

  function discard(clientId: string): void {
    if (!store.get().some((entry) => entry.clientId === clientId)) return;
    storage?.remove(clientId);
    store.update((entries) => entries.filter((entry) => entry.clientId !== clientId));
  }

  function setRefusal(clientId: string, refusal: string | undefined): Outgoing | undefined {
    const entry = store.get().find((other) => other.clientId === clientId);
    if (!entry) return undefined;
    const changed = { ...entry, refusal };
    storage?.put(changed);
    store.update((entries) => entries.map((other) => (other === entry ? changed : other)));
    return changed;
  }

  function sleep(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(finish, ms);
      function finish(): void {
        clearTimeout(timer);
        sleepers.delete(finish);
        resolve();
      }
      sleepers.add(finish);
    });
  }

  async function deliver(entry: Outgoing): Promise<void> {
    const { message } = await request(api, entry);
    if (isClosed) return;
    onSent(message);
    discard(entry.clientId);
  }

  async function drain(groupId: number): Promise<void> {
    if (draining.has(groupId)) return;
    draining.add(groupId);
    let failures = 0;
    while (!isClosed) {
      const next = store.get().find((entry) => entry.groupId === groupId && !entry.refusal);
      if (!next) break;
      try {
        await deliver(next);
        failures = 0;
      } catch (error) {
        if (isClosed) break;
        if (isRefusal(error)) setRefusal(next.clientId, error.message);
        else await sleep(backoff(Math.min(failures++, MOST_DOUBLINGS), error));
      }
    }
    draining.delete(groupId);
  }

  function wake(): void {
    for (const finish of [...sleepers]) finish();
    const known = new Set(store.get().map(({ clientId }) => clientId));
    const found = storage?.load().filter(({ clientId }) => !known.has(clientId)) ?? [];
    if (isClosed || found.length === 0) return;
    store.update((entries) => [...entries, ...found].sort((a, b) => a.queuedAt - b.queuedAt));
    for (const { groupId } of found) void drain(groupId);
  }

  wake();

  return {
    get: store.get,
    subscribe: store.subscribe,
    send(groupId, message) {
      const queuedAt = Math.max(Date.now(), (store.get().at(-1)?.queuedAt ?? 0) + 1);
      const entry = { ...message, groupId, clientId: randomUuid(), queuedAt };
      for (const { editOf, clientId } of store.get()) {
        if (editOf && editOf === message.editOf) discard(clientId);
      }
      storage?.put(entry);
      store.update((entries) => [...entries, entry]);
      void drain(groupId);
      return entry;
    },
    retry(clientId) {
      const entry = setRefusal(clientId, undefined);
      if (entry) void drain(entry.groupId);
    },
    discard,
    wake,
    close() {
      isClosed = true;
      wake();
    },
  };
}
