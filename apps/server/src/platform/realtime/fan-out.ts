import { setTimeout as sleep } from 'node:timers/promises';
import type { Entry } from '../changes/entries.ts';
import type { Connection } from './connection.ts';
import { deliveryOf } from './delivery.ts';
import type { FlushScheduler } from './flush-scheduler.ts';

const MAX_REST_MS = 25;
/** Resting this many times as long as a flush took leaves most of the node to other work. */
const REST_FACTOR = 2;

interface FanOutHooks {
  /** Whoever connects after this is not sent these entries. */
  begin(entries: Entry[]): Connection[];
  done(entries: Entry[], deliveries: number): void;
}

/** Gathers entries into batches. It flushes at once when idle, and rests longer the more that cost. */
export class FanOut {
  readonly #scheduler: FlushScheduler;
  readonly #hooks: FanOutHooks;
  #pending: Entry[] = [];
  #isRunning = false;

  constructor(scheduler: FlushScheduler, hooks: FanOutHooks) {
    this.#scheduler = scheduler;
    this.#hooks = hooks;
  }

  add(entries: Entry[]): void {
    this.#pending = this.#pending.concat(entries);
    if (!this.#isRunning) void this.#run();
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    while (this.#pending.length > 0) {
      const costMs = await this.#scheduler.run(this.#flush());
      const restMs = Math.min(MAX_REST_MS, REST_FACTOR * costMs);
      if (restMs >= 1) await sleep(restMs);
    }
    this.#isRunning = false;
  }

  /** Takes all that has gathered by the time its turn comes, and pauses after each socket. */
  *#flush(): Generator<void> {
    const entries = this.#pending.splice(0);
    const deliverTo = deliveryOf(entries);
    let deliveries = 0;
    for (const connection of this.#hooks.begin(entries)) {
      deliveries += deliverTo(connection);
      yield;
    }
    this.#hooks.done(entries, deliveries);
  }
}
