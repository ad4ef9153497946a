// One event loop serves every tenant of a node, so work that grows with a tenant's data runs in
// slices. Postgres ends a transaction that idles for 5 s, so long work belongs outside of one.
import { Readable } from 'node:stream';

const SLICE_MS = 5;
/** A run of this many items sorts well within a slice. */
const SORTED_AT_ONCE = 1000;
const CHUNK_CHARACTERS = 64 * 1024;

const paused: (() => void)[] = [];

/** Only one slice runs in each turn of the event loop, however many tasks are paused. */
function resumeNext(): void {
  paused.shift()?.();
  if (paused.length > 0) setImmediate(resumeNext);
}

/** The clock of one long task: `if (slice.isOver) await slice.next()`. Short tasks never pause. */
export class Slice {
  #endsAt = performance.now() + SLICE_MS;

  get isOver(): boolean {
    return performance.now() > this.#endsAt;
  }

  async next(): Promise<void> {
    await new Promise<void>((resume) => {
      if (paused.push(resume) === 1) setImmediate(resumeNext);
    });
    this.#endsAt = performance.now() + SLICE_MS;
  }
}

export async function forEachInSlices<T>(
  items: Iterable<T>,
  visit: (item: T) => void,
): Promise<void> {
  const slice = new Slice();
  for (const item of items) {
    if (slice.isOver) await slice.next();
    visit(item);
  }
}

export async function mapInSlices<T, R>(items: Iterable<T>, convert: (item: T) => R): Promise<R[]> {
  const results: R[] = [];
  await forEachInSlices(items, (item) => results.push(convert(item)));
  return results;
}

export async function filterInSlices<T>(
  items: Iterable<T>,
  keeps: (item: T) => boolean,
): Promise<T[]> {
  const kept: T[] = [];
  await forEachInSlices(items, (item) => keeps(item) && kept.push(item));
  return kept;
}

export async function groupInSlices<T, K>(
  items: Iterable<T>,
  keyOf: (item: T) => K,
): Promise<Map<K, T[]>> {
  const groups = new Map<K, T[]>();
  await forEachInSlices(items, (item) => {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  });
  return groups;
}

/** A stable merge sort, into a new array. */
export async function sortInSlices<T extends object>(
  items: T[],
  compare: (a: T, b: T) => number,
): Promise<T[]> {
  const slice = new Slice();
  async function sort(part: T[]): Promise<T[]> {
    if (slice.isOver) await slice.next();
    if (part.length <= SORTED_AT_ONCE) return part.toSorted(compare);
    const middle = Math.floor(part.length / 2);
    const [left, right] = [await sort(part.slice(0, middle)), await sort(part.slice(middle))];
    const merged: T[] = [];
    let [fromLeft, fromRight] = [0, 0];
    for (let [a, b] = [left[0], right[0]]; a && b; [a, b] = [left[fromLeft], right[fromRight]]) {
      if (slice.isOver) await slice.next();
      const isLeft = compare(a, b) <= 0;
      merged.push(isLeft ? a : b);
      if (isLeft) fromLeft++;
      else fromRight++;
    }
    return merged.concat(left.slice(fromLeft), right.slice(fromRight));
  }
  return sort(items);
}

/** A body that is made piece by piece, and only as fast as its reader takes it. */
export function streamInSlices(pieces: Iterable<string>): Readable {
  async function* chunks(): AsyncGenerator<string> {
    const slice = new Slice();
    let chunk = '';
    for (const piece of pieces) {
      chunk += piece;
      if (chunk.length >= CHUNK_CHARACTERS) {
        yield chunk;
        chunk = '';
      }
      if (slice.isOver) await slice.next();
    }
    if (chunk) yield chunk;
  }
  return Readable.from(chunks(), { objectMode: false });
}
