import { ApiError } from '@rookery/protocol';
import type { Pipeline } from './pipeline.ts';
import { type Tx, tenantTx } from './tx.ts';

/** What work returns when it has changed nothing and would have to wait, which holds others up. */
export const RUN_ALONE: unique symbol = Symbol('run alone');

/** It makes a few quick queries and has no other effect, so that it can be run a second time. */
export type BriefWork<T> = (tx: Tx, shared: boolean) => Promise<T | typeof RUN_ALONE>;

type Transact = <T>(work: (pipeline: Pipeline) => Promise<T>) => Promise<T>;

interface Rider {
  /** Does the work, and returns what to do once it has been committed. */
  ride(pipeline: Pipeline, shared: boolean): Promise<() => void>;
  reject(error: unknown): void;
}

const MAX_RIDERS = 64;
/** A transaction that takes this long is waiting for something, and gives its lane to the next. */
const STUCK_MS = 50;

/**
 * Runs brief work in a few lanes. While one is free, work gets a transaction to itself at once.
 * What arrives while all are taken shares the next, which spreads the round trips and the commit.
 */
export class Sharing {
  readonly #transact: Transact;
  readonly #writes: boolean;
  readonly #waiting: Rider[] = [];
  #freeLanes: number;

  constructor(transact: Transact, { lanes, writes }: { lanes: number; writes: boolean }) {
    this.#transact = transact;
    this.#writes = writes;
    this.#freeLanes = lanes;
  }

  get waitingCount(): number {
    return this.#waiting.length;
  }

  run<T>(tenantId: number, work: BriefWork<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const rider: Rider = {
        reject,
        ride: async (pipeline, shared) => {
          try {
            const result = await work(tenantTx(pipeline, tenantId), shared);
            return result === RUN_ALONE ? () => void this.#carry([rider]) : () => resolve(result);
          } catch (error) {
            // A reader that is refused leaves nothing behind that others would have to undo.
            if (this.#writes || !(error instanceof ApiError) || error.status >= 500) throw error;
            return () => reject(error);
          }
        },
      };
      this.#waiting.push(rider);
      this.#depart();
    });
  }

  #depart(): void {
    if (this.#freeLanes === 0 || this.#waiting.length === 0) return;
    this.#freeLanes--;
    let held = true;
    const release = (): void => {
      if (!held) return;
      held = false;
      clearTimeout(stuck);
      this.#freeLanes++;
      this.#depart();
    };
    const stuck = setTimeout(release, STUCK_MS);
    void this.#carry(this.#waiting.splice(0, MAX_RIDERS)).then(release);
  }

  async #carry(riders: Rider[]): Promise<void> {
    const shared = riders.length > 1;
    try {
      const arrivals = await this.#transact((pipeline) =>
        Promise.all(riders.map((rider) => rider.ride(pipeline, shared))),
      );
      for (const arrive of arrivals) arrive();
    } catch (error) {
      // One rider's fault has undone them all, so each tries alone. Not so when the database was
      // lost, since then nobody knows whether it had committed.
      const lost = error instanceof ApiError && error.code === 'UNAVAILABLE';
      for (const rider of riders) {
        if (shared && !lost) void this.#carry([rider]);
        else rider.reject(error);
      }
    }
  }
}
