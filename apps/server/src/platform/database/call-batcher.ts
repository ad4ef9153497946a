import { ApiError } from '@rookery/protocol';
import type { Send } from './builder.ts';
import { type CallFunction, Calls } from './calls.ts';

/** What work returns when it has changed nothing and would have to wait, which holds others up. */
export const RUN_ALONE: unique symbol = Symbol('run alone');

/**
 * Makes all its calls at once, before it awaits anything, and has no other effect, so that it can
 * be run a second time. `shared` says that other tenants' calls are in the same statement.
 */
export type CallWork<T> = (call: CallFunction, shared: boolean) => Promise<T | typeof RUN_ALONE>;

interface Waiter {
  /** Adds its calls, and resolves to what to do once the whole statement has succeeded. */
  addTo(calls: Calls, shared: boolean): Promise<() => void>;
  reject(error: unknown): void;
}

interface Options {
  schema: string;
  send: Send;
  /** How many callers share one statement at most. */
  batchSize: number;
}

const MAX_IN_FLIGHT = 3;
/** A statement that takes this long is waiting for something, and stops counting as in flight. */
const STUCK_MS = 50;

/**
 * Sends calls of stored functions as single statements, each of which commits by itself. While few
 * are in flight, a call leaves in this turn of the event loop. Otherwise it shares the next
 * statement with other tenants' calls, which spreads the cost of the round trip and the commit.
 */
export class CallBatcher {
  readonly #options: Options;
  readonly #waiting: Waiter[] = [];
  #inFlight = 0;

  constructor(options: Options) {
    this.#options = options;
  }

  get waitingCount(): number {
    return this.#waiting.length;
  }

  run<T>(tenantId: number, work: CallWork<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const waiter: Waiter = {
        reject,
        addTo: async (calls, shared) => {
          const result = await work((name, given) => calls.add(tenantId, name, given), shared);
          return result === RUN_ALONE ? () => void this.#send([waiter]) : () => resolve(result);
        },
      };
      if (this.#waiting.push(waiter) === 1) setImmediate(() => this.#sendWaiting());
    });
  }

  #sendWaiting(): void {
    while (this.#inFlight < MAX_IN_FLIGHT && this.#waiting.length > 0) {
      this.#inFlight++;
      let counts = true;
      const release = (): void => {
        if (!counts) return;
        counts = false;
        clearTimeout(stuck);
        this.#inFlight--;
        this.#sendWaiting();
      };
      const stuck = setTimeout(release, STUCK_MS);
      void this.#send(this.#waiting.splice(0, this.#options.batchSize)).then(release);
    }
  }

  async #send(batch: Waiter[]): Promise<void> {
    const shared = batch.length > 1;
    const calls = new Calls(this.#options.schema);
    try {
      const working = Promise.all(batch.map((waiter) => waiter.addTo(calls, shared)));
      calls.sendAll(this.#options.send);
      for (const finish of await working) finish();
    } catch (error) {
      // One caller's fault has undone them all, so each tries alone. Not so when the database was
      // lost, since then nobody knows whether it had committed.
      const lost = error instanceof ApiError && error.code === 'UNAVAILABLE';
      for (const waiter of batch) {
        if (shared && !lost) void this.#send([waiter]);
        else waiter.reject(error);
      }
    }
  }
}
