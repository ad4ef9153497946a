import type { Entry } from '../changes/entries.ts';

const MAX_WAIT_MS = 25;
/** Resting this many times as long as a flush took leaves most of the node to other work. */
const REST_FACTOR = 4;

/** Gathers entries into batches. It flushes at once when idle, and rests longer the more that cost. */
export class FanOut {
  readonly #flush: (entries: Entry[]) => void;
  #pending: Entry[] = [];
  #restUntil = 0;

  constructor(flush: (entries: Entry[]) => void) {
    this.#flush = flush;
  }

  add(entries: Entry[]): void {
    const scheduled = this.#pending.length > 0;
    this.#pending = this.#pending.concat(entries);
    if (scheduled) return;
    const wait = this.#restUntil - performance.now();
    if (wait < 1) setImmediate(() => this.#run());
    else setTimeout(() => this.#run(), wait);
  }

  #run(): void {
    const started = performance.now();
    this.#flush(this.#pending.splice(0));
    const ended = performance.now();
    this.#restUntil = ended + Math.min(MAX_WAIT_MS, (ended - started) * REST_FACTOR);
  }
}
