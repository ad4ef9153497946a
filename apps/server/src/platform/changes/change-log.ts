import type { Cluster } from '../database/cluster.ts';
import type { Database, Tx } from '../database/database.ts';
import { overloaded, tenantGone } from '../failures.ts';
import type { Order } from '../jobs/job-queue.ts';
import type { Jobs } from '../jobs/jobs.ts';
import type { Metrics } from '../metrics.ts';
import type { Bus } from '../redis/bus.ts';
import { type Entry, type EventLoaders, everyone, fillIn } from './entries.ts';
import { append, type Counters, createCounters, endEpoch } from './log-table.ts';
import { type Listeners, WriteTx } from './write-tx.ts';

type Work<T> = (tx: WriteTx) => Promise<T>;

/** Runs right behind the lock, in the same round trip, and may refuse the write by throwing. */
type Read<Facts> = (tx: Tx) => Promise<Facts>;

interface Written<T> {
  result: T;
  entries: Entry[];
  orders: Order[];
}

interface Wiring {
  loaders: EventLoaders;
  listeners: Listeners[];
}

const MAX_WAITING_WRITES = 1000;

export function logChannel(tenantId: number): string {
  return `log:${tenantId}`;
}

function requireCounters(counters: Counters | null): Counters {
  if (!counters) throw tenantGone();
  return counters;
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
  write<T>(tenantId: number, work: Work<T>, check?: Read<unknown>): Promise<T> {
    return this.#inTurn(tenantId, () => this.writeAhead(tenantId, async (tx) => check?.(tx), work));
  }

  /**
   * As `write`, but ahead of the tenant's waiting writes. It is for sends, whose batches already
   * take turns.
   */
  async writeAhead<Facts, T>(
    tenantId: number,
    read: Read<Facts>,
    work: (tx: WriteTx, facts: Facts) => Promise<T>,
  ): Promise<T> {
    const lockAndRun = async (bare: Tx): Promise<Written<T>> => {
      const locking = bare.call('lock_counters', null).then(requireCounters);
      const [counters, facts] = await Promise.all([locking, read(bare)]);
      return this.#run(bare, counters, (tx) => work(tx, facts));
    };
    return this.#announce(tenantId, await this.#database.transact(tenantId, lockAndRun, 'urgent'));
  }

  /** The transaction that brings a tenant into being. */
  async writeFirst<T>(home: Cluster, tenantId: number, work: Work<T>): Promise<T> {
    const written = await this.#database.transactFirst(home, tenantId, async (tx) =>
      this.#run(tx, requireCounters(await createCounters(tx)), work),
    );
    return this.#announce(tenantId, written);
  }

  /** Call on finding that Postgres has lost entries. It begins a new epoch, and all clients reload. */
  async startOver(tenantId: number): Promise<void> {
    await this.#database.transact(tenantId, endEpoch, 'urgent');
    await this.write(tenantId, async (tx) => tx.control('resync', everyone));
  }

  /** Tells the nodes of entries that have been committed. `write` does so by itself. */
  publish(tenantId: number, entries: Entry[]): void {
    const [first] = entries;
    if (!first) return;
    first.committedAt = Date.now();
    this.#metrics.commitSize.observe(entries.length);
    this.#bus.publish(logChannel(tenantId), entries);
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

  #inTurn<T>(tenantId: number, commit: () => Promise<T>): Promise<T> {
    const queue = this.#queues.get(tenantId) ?? { last: Promise.resolve(), length: 0 };
    if (queue.length >= MAX_WAITING_WRITES) return Promise.reject(overloaded());
    const done = queue.last.then(commit);
    const leave = (): void => {
      if (--queue.length === 0) this.#queues.delete(tenantId);
    };
    queue.last = done.then(leave, leave);
    queue.length++;
    this.#queues.set(tenantId, queue);
    return done;
  }

  async #run<T>(bare: Tx, before: Counters, work: Work<T>): Promise<Written<T>> {
    const tx = new WriteTx(bare, before, this.#wiring.listeners);
    const result = await work(tx);
    const { entries, orders, counters } = tx;
    const isChanged =
      entries.length > 0 || counters.lastId > before.lastId || counters.marks !== before.marks;
    if (isChanged) append(tx, entries, counters);
    await Promise.all([this.fillIn(tx, entries), this.#jobs.add(tx, orders)]);
    return { result, entries, orders };
  }

  #announce<T>(tenantId: number, { result, entries, orders }: Written<T>): T {
    this.publish(tenantId, entries);
    for (const { queue, startAfter } of orders) if (!startAfter) this.#jobs.wake(queue);
    return result;
  }
}
