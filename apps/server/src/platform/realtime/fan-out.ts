import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Entry } from '../changes/entries.ts';
import type { Connection } from './connection.ts';
import { deliveryOf } from './delivery.ts';

const MAX_REST_MS = 25;
/** Resting this many times as long as a flush took leaves most of the node to other work. */
const REST_FACTOR = 2;
/** A flush lets other work in this often, so that a large tenant does not hold up a small one. */
const SLICE_MS = 0.5;

interface FanOutEnds {
  /** Whoever connects after this is not sent these entries. */
  begin(entries: Entry[]): Connection[];
  done(entries: Entry[], deliveries: number): void;
}

/** Gathers entries into batches. It flushes at once when idle, and rests longer the more that cost. */
export class FanOut {
  readonly #ends: FanOutEnds;
  #pending: Entry[] = [];
  #isRunning = false;

  constructor(ends: FanOutEnds) {
    this.#ends = ends;
  }

  add(entries: Entry[]): void {
    this.#pending = this.#pending.concat(entries);
    if (!this.#isRunning) void this.#run();
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    await nextTurn();
    while (this.#pending.length > 0) {
      const restMs = Math.min(MAX_REST_MS, REST_FACTOR * (await this.#flush()));
      await (restMs < 1 ? nextTurn() : sleep(restMs));
    }
    this.#isRunning = false;
  }

  /** Returns the milliseconds that it has cost. */
  async #flush(): Promise<number> {
    const entries = this.#pending.splice(0);
    const deliverTo = deliveryOf(entries);
    let deliveries = 0;
    let costMs = 0;
    let sliceBegan = performance.now();
    for (const connection of this.#ends.begin(entries)) {
      const sliceMs = performance.now() - sliceBegan;
      if (sliceMs > SLICE_MS) {
        costMs += sliceMs;
        await nextTurn();
        sliceBegan = performance.now();
      }
      deliveries += deliverTo(connection);
    }
    this.#ends.done(entries, deliveries);
    return costMs + performance.now() - sliceBegan;
  }
}
