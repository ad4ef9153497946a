import { ApiError } from '@rookery/protocol';

/** What work returns when it has changed nothing and would have to wait, which holds others up. */
export const RUN_ALONE: unique symbol = Symbol('run alone');

/** It makes a few quick queries and has no other effect, so that it can be run a second time. */
export type BriefWork<On, T> = (on: On, shared: boolean) => Promise<T | typeof RUN_ALONE>;

/** Runs work on a new transaction or statement, and resolves once that has ended well. */
type Trip<Vehicle> = <T>(work: (vehicle: Vehicle) => Promise<T>) => Promise<T>;

interface Rider<Vehicle> {
  /** Does the work, and returns what to do once it has been committed. */
  ride(vehicle: Vehicle, shared: boolean): Promise<() => void>;
  reject(error: unknown): void;
}

const LANES = 3;
/** A trip that takes this long is waiting for something, and gives its lane to the next. */
const STUCK_MS = 50;

/**
 * Runs brief work in a few lanes. While one is free, work leaves in this turn of the event loop.
 * What arrives while all are taken shares the next trip, which spreads round trips and the commit.
 */
export class Sharing<Vehicle> {
  readonly #trip: Trip<Vehicle>;
  readonly #seats: number;
  readonly #waiting: Rider<Vehicle>[] = [];
  #freeLanes = LANES;

  constructor(trip: Trip<Vehicle>, { seats }: { seats: number }) {
    this.#trip = trip;
    this.#seats = seats;
  }

  get waitingCount(): number {
    return this.#waiting.length;
  }

  run<T>(work: BriefWork<Vehicle, T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const rider: Rider<Vehicle> = {
        reject,
        ride: async (vehicle, shared) => {
          const result = await work(vehicle, shared);
          return result === RUN_ALONE ? () => void this.#carry([rider]) : () => resolve(result);
        },
      };
      if (this.#waiting.push(rider) === 1) setImmediate(() => this.#depart());
    });
  }

  #depart(): void {
    while (this.#freeLanes > 0 && this.#waiting.length > 0) {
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
      void this.#carry(this.#waiting.splice(0, this.#seats)).then(release);
    }
  }

  async #carry(riders: Rider<Vehicle>[]): Promise<void> {
    const shared = riders.length > 1;
    try {
      const arrivals = await this.#trip((vehicle) =>
        Promise.all(riders.map((rider) => rider.ride(vehicle, shared))),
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
