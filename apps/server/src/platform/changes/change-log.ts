import { ApiError } from '@rookery/protocol';
import type { Database, Tx } from '../database/database.ts';
import { overloaded } from '../failures.ts';
import type { Jobs } from '../jobs/jobs.ts';
import type { Metrics } from '../metrics.ts';
import type { Bus } from '../redis/bus.ts';
import { type Entry, type EventLoaders, fillIn } from './entries.ts';
import { append, type Counters, createCounters, lockCounters } from './log-table.ts';
import { type Listeners, WriteTx } from './write-tx.ts';

type Work<T> = (tx: WriteTx) => Promise<T>;

interface Wiring {
  loaders: EventLoaders;
  listeners: Listeners[];
}

const MAX_WAITING_WRITES = 1000;

export function logChannel(tenantId: number): string {
  return `log:${tenantId}`;
}

/** The way in for every durable change that a client can see. */
export class ChangeLog {
  /** A node runs one write for each tenant at a time, so no tenant can take the whole pool. */
  readonly #queues = new Map<number, { last: Promise<unknown>; length: number }>();
  readonly #database: Database;
  readonly #bus: Bus;
  readonly #jobs: Jobs;
  readonly #metrics: Metrics;
  readonly #wiring: Wiring;

  constructor(database: Database, bus: Bus, jobs: Jobs, metrics: Metrics, wiring: Wiring) {
    this.#database = database;
    this.#bus = bus;
    this.#jobs = jobs;
    this.#metrics = metrics;
    this.#wiring = wiring;
  }

  /** Locks the tenant, runs `work`, commits, and publishes what it logged. Never nest two. */
  write<T>(tenantId: number, work: Work<T>): Promise<T> {
    const queue = this.#queues.get(tenantId) ?? { last: Promise.resolve(), length: 0 };
    if (queue.length >= MAX_WAITING_WRITES) return Promise.reject(overloaded());
    const result = queue.last.then(() => this.#commit(tenantId, lockCounters, work));
    const leave = (): void => {
      if (--queue.length === 0) this.#queues.delete(tenantId);
    };
    queue.last = result.then(leave, leave);
    queue.length++;
    this.#queues.set(tenantId, queue);
    return result;
  }

  /** The transaction that brings a tenant into being. */
  writeFirst<T>(tenantId: number, work: Work<T>): Promise<T> {
    return this.#commit(tenantId, createCounters, work);
  }

  /** Gives events that were read from the log today's data. */
  fillIn(tx: Tx, entries: Entry[]): Promise<void> {
    return fillIn(tx, this.#wiring.loaders, entries);
  }

  /** Resolves once no write is running or waiting. */
  async settled(): Promise<void> {
    while (this.#queues.size > 0) {
      await Promise.all([...this.#queues.values()].map((queue) => queue.last));
    }
  }

  async #commit<T>(
    tenantId: number,
    lock: (tx: Tx) => Promise<Counters | undefined>,
    work: Work<T>,
  ): Promise<T> {
    const { result, entries, orders } = await this.#database.transact(tenantId, async (bare) => {
      const before = await lock(bare);
      if (!before) throw new ApiError('UNKNOWN_TENANT', 'This workspace no longer exists.');
      const tx = new WriteTx(bare, before, this.#wiring.listeners);
      const result = await work(tx);
      const { entries, orders, counters } = tx;
      if (entries.length > 0 || counters.lastId > before.lastId) {
        await Promise.all([this.fillIn(tx, entries), append(tx, entries, counters)]);
      }
      return { result, entries, orders: await this.#jobs.add(tx, orders) };
    });
    this.#publish(tenantId, entries);
    this.#jobs.committed(tenantId, orders);
    return result;
  }

  #publish(tenantId: number, entries: Entry[]): void {
    const [first] = entries;
    if (!first) return;
    first.committedAt = Date.now();
    this.#metrics.commitSize.observe(entries.length);
    this.#bus.publish(logChannel(tenantId), entries);
  }
}
