import { setTimeout as sleep } from 'node:timers/promises';
import { now } from './clock.ts';

const POLL_MS = 20;

export function* inTurn<Item>(items: Item[]): Generator<Item, never> {
  if (items.length === 0) throw new Error('A load needs a channel with at least one member.');
  for (;;) yield* items;
}

export function pickFrom<Item>(items: readonly Item[]): Item {
  const item = items[Math.floor(Math.random() * items.length)];
  if (item === undefined) throw new Error('There is nothing to pick from.');
  return item;
}

export function* atRandom<Item>(items: Item[]): Generator<Item, never> {
  for (;;) yield pickFrom(items);
}

/**
 * Waits for a time, and returns the time to measure from. A timer is good to a millisecond, so it
 * may end that much early; if it ends late, the lateness is measured too.
 */
export async function waitUntil(due: number, signal: AbortSignal): Promise<number> {
  for (let left = due - now(); left >= 1; left = due - now()) {
    await sleep(left, undefined, { signal });
  }
  return Math.min(due, now());
}

/** Resolves when `isDone`, or when `progress` has stood still for `patienceMs`. */
export async function watch(
  { signal, patienceMs }: { signal: AbortSignal; patienceMs: number },
  progress: () => number,
  isDone: () => boolean,
): Promise<void> {
  let last = { value: progress(), at: now() };
  while (!isDone()) {
    await sleep(POLL_MS, undefined, { signal });
    if (progress() !== last.value) last = { value: progress(), at: now() };
    else if (now() - last.at > patienceMs) return;
  }
}
