import type { EventData, EventType } from '@rookery/protocol';
import type { Tx } from '../database/database.ts';
import type { Order } from '../jobs/job-queue.ts';
import { type Audience, type Control, type Entry, serialise } from './entries.ts';
import type { Counters, TenantFlags } from './log-table.ts';

/** What features tell each other. The one that announces declares the name and its details. */
// biome-ignore lint/suspicious/noEmptyInterface: features extend it by declaration merging
export interface DomainEvents {}

export type Listeners = {
  [H in keyof DomainEvents]?: (tx: WriteTx, details: DomainEvents[H]) => Promise<void>;
};

/** The part of a job that queueing needs. */
interface JobOf<Data> {
  name: string;
  run(platform: never, tenantId: number, data: Data): Promise<void>;
}

/** A transaction that holds the tenant's lock. Keep it short: hash and resize before, and chunk. */
export class WriteTx implements Tx {
  readonly tenantId: Tx['tenantId'];
  readonly cluster: Tx['cluster'];
  readonly call: Tx['call'];
  readonly asOwner: Tx['asOwner'];
  readonly inDirectory: Tx['inDirectory'];
  readonly entries: Entry[] = [];
  readonly orders: Order[] = [];
  readonly counters: Counters;
  readonly #tx: Tx;
  readonly #listeners: Listeners[];

  constructor(tx: Tx, counters: Counters, listeners: Listeners[]) {
    this.tenantId = tx.tenantId;
    this.cluster = tx.cluster;
    this.#tx = tx;
    this.call = tx.call;
    this.asOwner = tx.asOwner;
    this.inDirectory = tx.inDirectory;
    this.counters = { ...counters };
    this.#listeners = listeners;
  }

  get db(): Tx['db'] {
    return this.#tx.db;
  }

  /** An id for a new row of any table, unique in the tenant. */
  nextId(): number {
    return ++this.counters.lastId;
  }

  /** The seq that the next entry will get. */
  get nextSeq(): number {
    return this.counters.seq + 1;
  }

  mark(changes: Partial<TenantFlags>): void {
    this.counters.marks = { ...this.counters.marks, ...changes };
  }

  /** Logs an event, which leaves on commit. Without `data`, its loader reads it then. */
  emit<T extends EventType>(type: T, to: Audience, ref: number, data?: EventData<T>): void {
    const entry = this.#log(type, to, ref);
    if (data !== undefined) entry.json = serialise(entry, data);
  }

  control(type: Control, to: Audience, ref = 0): void {
    this.#log(type, to, ref);
  }

  /**
   * Queues a job on commit. While a job with the same `key` waits, another adds nothing. That one
   * may start before this commits, so it must look for its work inside `changes.write`.
   */
  enqueue<Data extends object>(
    job: JobOf<Data>,
    data: NoInfer<Data>,
    options: Pick<Order, 'startAfter' | 'key'> = {},
  ): void {
    this.orders.push({ queue: job.name, data, ...options });
  }

  /** Lets the other features do their part, in the order that they are listed. */
  async announce<H extends keyof DomainEvents>(name: H, details: DomainEvents[H]): Promise<void> {
    for (const listeners of this.#listeners) await listeners[name]?.(this, details);
  }

  #log(type: string, to: Audience, ref: number): Entry {
    const entry = { seq: ++this.counters.seq, type, ref, ...to };
    this.entries.push(entry);
    return entry;
  }
}
