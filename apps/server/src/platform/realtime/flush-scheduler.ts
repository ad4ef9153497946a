/** Other work is let in this often, and a flush that needs longer goes to the back of the line. */
const SLICE_MS = 0.5;
/** On a saturated node, flushes get this much time for each millisecond that other work has taken. */
const SHARE = 0.5;
const LONGEST_TURN_MS = 10;

interface Flush {
  steps: Iterator<void>;
  costMs: number;
  done(costMs: number): void;
}

/**
 * Runs the flushes of all tenants on a node in turn. An idle node runs each at once. A saturated one
 * gives them a third of its time, so sends go first, and each frame carries more of them.
 */
export class FlushScheduler {
  readonly #line: Flush[] = [];
  #pausedAt = 0;

  /** Resolves to the milliseconds that the steps took. */
  run(steps: Iterator<void>): Promise<number> {
    return new Promise((done) => {
      if (this.#line.push({ steps, costMs: 0, done }) === 1) this.#pause();
    });
  }

  #pause(): void {
    this.#pausedAt = performance.now();
    setImmediate(() => this.#takeTurn());
  }

  #takeTurn(): void {
    let now = performance.now();
    const until = now + Math.min(LONGEST_TURN_MS, SHARE * (now - this.#pausedAt));
    do {
      const flush = this.#line.shift();
      if (flush) now = this.#runSlice(flush, now);
    } while (this.#line.length > 0 && now < until);
    if (this.#line.length > 0) this.#pause();
  }

  /** Returns the time at its end. */
  #runSlice(flush: Flush, began: number): number {
    let isDone: boolean | undefined;
    let now: number;
    do {
      isDone = flush.steps.next().done;
      now = performance.now();
    } while (!isDone && now - began < SLICE_MS);
    flush.costMs += now - began;
    if (isDone) flush.done(flush.costMs);
    else this.#line.push(flush);
    return now;
  }
}
