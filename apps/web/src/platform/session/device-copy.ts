import type { Client, OutboxStorage, Outgoing, Saved } from '@rookery/client';
import { delMany, get, keys, set } from 'idb-keyval';

// Storage may be full or forbidden. The app then works as before, but keeps nothing.

const COPY = 'copy';
const PERSONAL = 'rookery:user:';
const SAVE_MS = 1_000;
const shape: string = import.meta.env.VITE_STATE_SHAPE;
/** The server cannot replay from a cursor that is ahead of its log, and tells the client to reload. */
const RELOAD_CURSOR = Number.MAX_SAFE_INTEGER;

/**
 * A copy that another release made in another shape is shown too, until the server can be reached.
 * It lacks the fields that were added since, so give those a default here.
 */
export async function readCopy(): Promise<Saved | undefined> {
  const stored = await get<{ shape: string; saved: Saved }>(COPY).catch(() => undefined);
  if (!stored || stored.shape === shape) return stored?.saved;
  return { ...stored.saved, snapshot: { ...stored.saved.snapshot, cursor: RELOAD_CURSOR } };
}

/** Keeps the copy current until the returned function is called. */
export function keepCopy(client: Client): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;

  function save(): void {
    clearTimeout(timer);
    timer = undefined;
    set(COPY, { shape, saved: client.save() }).catch(() => undefined);
  }

  function saveSoon(): void {
    timer ??= setTimeout(save, SAVE_MS);
  }

  const stops = [client.snapshot.subscribe(saveSoon), client.timelines.subscribe(saveSoon)];
  document.addEventListener('visibilitychange', save);
  save();
  return () => {
    for (const stop of stops) stop();
    document.removeEventListener('visibilitychange', save);
    clearTimeout(timer);
  };
}

/** A feature's own part of the copy, which is wiped with the rest. */
export function copyPart<T>(
  userId: number,
  name: string,
): { read: () => Promise<T | undefined>; write: (value: T) => Promise<void> } {
  const key = `${COPY}:${userId}:${name}`;
  return {
    read: () => get<T>(key).catch(() => undefined),
    write: (value) => set(key, value).catch(() => undefined),
  };
}

export function wipeCopy(): Promise<void> {
  return keys()
    .then((all) => delMany(all.filter((key) => String(key).startsWith(COPY))))
    .catch(() => undefined);
}

interface DeviceStorage<T> {
  all: () => T[];
  get: (key: string | number) => T | undefined;
  put: (key: string | number, value: T) => void;
  remove: (key: string | number) => void;
  /** Hears when another tab has changed one. */
  watch: (key: string | number, listener: () => void) => void;
}

function keysUnder(prefix: string): string[] {
  return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
}

/** Small things of one person's, written at once so that they survive a closing tab. */
export function deviceStorage<T>(userId: number, name: string): DeviceStorage<T> {
  const prefix = `${PERSONAL}${userId}:${name}:`;
  const read = (key: string): T | undefined =>
    JSON.parse(localStorage.getItem(key) ?? 'null') ?? undefined;
  return {
    all: () => keysUnder(prefix).flatMap((key) => read(key) ?? []),
    get: (key) => read(prefix + key),
    put(key, value) {
      try {
        localStorage.setItem(prefix + key, JSON.stringify(value));
      } catch {
        localStorage.removeItem(prefix + key);
      }
    },
    remove: (key) => localStorage.removeItem(prefix + key),
    watch(key, listener) {
      window.addEventListener('storage', (change) => change.key === prefix + key && listener());
    },
  };
}

export function wipeDeviceStorage(): void {
  for (const key of keysUnder(PERSONAL)) localStorage.removeItem(key);
}

export function outboxStorage(userId: number): OutboxStorage {
  const { all, put, remove } = deviceStorage<Outgoing>(userId, 'outbox');
  return { load: all, put: (entry) => put(entry.clientId, entry), remove };
}
