import { createStore, type Readable, withEntry } from './store.ts';
import type { Stream } from './stream.ts';

/** Who else is typing, by conversation id. */
export interface Typing extends Readable<ReadonlyMap<number, number[]>> {
  /** Call it on every keystroke; it tells the server only as often as needed. */
  announce: (groupId: number) => void;
  close: () => void;
}

const SHOWN_MS = 5_000;
const REPEAT_MS = 3_000;
/** Signals are gathered before they are sent, so one can trail the message that it was about. */
const TRAILING_MS = 1_500;

export function trackTyping(stream: Stream, myId: number): Typing {
  const store = createStore<ReadonlyMap<number, number[]>>(new Map());
  const timers = new Map<string, ReturnType<typeof setTimeout>>();
  const postedAt = new Map<string, number>();
  const announcedAt = new Map<number, number>();

  function change(groupId: number, update: (userIds: number[]) => number[]): void {
    store.update((all) => withEntry(all, groupId, update(all.get(groupId) ?? [])));
  }

  function start(groupId: number, userId: number): void {
    const key = `${groupId}:${userId}`;
    if (Date.now() - (postedAt.get(key) ?? 0) < TRAILING_MS) return;
    if (!timers.has(key)) change(groupId, (ids) => [...ids, userId]);
    clearTimeout(timers.get(key));
    timers.set(key, setTimeout(stop, SHOWN_MS, groupId, userId));
  }

  function stop(groupId: number, userId: number): void {
    const key = `${groupId}:${userId}`;
    clearTimeout(timers.get(key));
    if (timers.delete(key)) change(groupId, (ids) => ids.filter((id) => id !== userId));
  }

  stream.on('typing', ({ groupId, userIds }) => {
    for (const userId of userIds) if (userId !== myId) start(groupId, userId);
  });
  stream.on('events', (events) => {
    for (const { type, data } of events) {
      if (type !== 'message:new') continue;
      postedAt.set(`${data.groupId}:${data.userId}`, Date.now());
      stop(data.groupId, data.userId);
    }
  });

  return {
    get: store.get,
    subscribe: store.subscribe,
    announce(groupId) {
      if (Date.now() - (announcedAt.get(groupId) ?? 0) < REPEAT_MS) return;
      announcedAt.set(groupId, Date.now());
      stream.command('typing', { groupId }).catch(() => announcedAt.delete(groupId));
    },
    close() {
      for (const timer of timers.values()) clearTimeout(timer);
    },
  };
}
