import type { Pool } from 'pg';
import type { Logger } from 'pino';
import type { Metrics } from '../metrics.ts';
import type { Address } from './addresses.ts';
import { queryBuilder, type Send } from './builder.ts';
import { CallBatcher, type CallWork } from './call-batcher.ts';
import { DatabaseHealth } from './health.ts';
import { Pipeline } from './pipeline.ts';
import { createPool, rethrow, STATEMENT_TIMEOUT_MS, sendOn } from './pool.ts';
import { ReadGate } from './read-gate.ts';
import type { StoredFunctions } from './stored-functions.ts';
import { type OwnerDb, type Tx, tenantTx } from './tx.ts';

// The idle timeout frees a tenant's lock when the node that holds it freezes.
const TIMEOUTS = `set local idle_in_transaction_session_timeout = '5s'; set local statement_timeout = ${STATEMENT_TIMEOUT_MS}`;
const READ = `begin isolation level repeatable read read only; ${TIMEOUTS}`;
const WRITE = `begin; ${TIMEOUTS}`;
const WAITERS_PER_CONNECTION = 50;

/** The part of the pool that ordinary work leaves to urgent work. */
const RESERVED_SHARE = 1 / 4;

/** Urgent work is what a send waits for: the check of its session, a tenant's lock, its delivery. */
export type Priority = 'urgent' | 'ordinary';

type Work<T> = (tx: Tx) => Promise<T>;

interface Options {
  functions: StoredFunctions;
  poolSize: number;
  log: Logger;
  metrics: Metrics;
}

/** A node's connections to one Postgres cluster, or to a replica of one. */
export class Cluster {
  readonly name: string;
  readonly address: Address;
  /** Set by a node that has started without it, until it has been migrated. */
  unprepared = false;
  /** Bypasses row security, so it is for platform and the host feature only. */
  readonly owner: OwnerDb;
  readonly pool: Pool;
  readonly health: DatabaseHealth;
  readonly #metrics: Metrics;
  readonly functions: StoredFunctions;
  readonly #gate: ReadGate;
  readonly #lookUps: Record<Priority, CallBatcher>;
  readonly #commits: CallBatcher;

  constructor(name: string, address: Address, { functions, poolSize, log, metrics }: Options) {
    this.name = name;
    this.address = address;
    this.#metrics = metrics;
    this.pool = createPool(address, poolSize, log);
    this.health = new DatabaseHealth(this.pool);
    this.owner = queryBuilder(sendOn(this.pool));
    this.functions = functions;
    this.#gate = new ReadGate(poolSize - Math.floor(poolSize * RESERVED_SHARE));

    const batcher = (priority: Priority, batchSize: number): CallBatcher =>
      new CallBatcher({
        schema: functions.schema,
        batchSize,
        send: (text, values) => this.#at(priority, () => this.#sendAlone(text, values)),
      });
    this.#lookUps = { urgent: batcher('urgent', 32), ordinary: batcher('ordinary', 32) };
    // In larger batches many tenants move in step, and the node and Postgres wait for each other.
    this.#commits = batcher('urgent', 16);
  }

  get inService(): boolean {
    return this.health.seemsUp && !this.unprepared;
  }

  /** How many callers wait for a connection. */
  get waitingCount(): number {
    return this.pool.waitingCount + this.#gate.waitingCount;
  }

  /** More work of this priority is waiting than can be done in good time. */
  isJammed(priority: Priority): boolean {
    const { urgent, ordinary } = this.#lookUps;
    const waiting =
      this.pool.waitingCount +
      urgent.waitingCount +
      this.#commits.waitingCount +
      (priority === 'ordinary' ? this.#gate.waitingCount + ordinary.waitingCount : 0);
    return waiting >= this.pool.options.max * WAITERS_PER_CONNECTION;
  }

  read<T>(tenantId: number, work: Work<T>, priority: Priority = 'ordinary'): Promise<T> {
    return this.#at(priority, () => this.#open(READ, (open) => work(tenantTx(open, tenantId))));
  }

  transact<T>(tenantId: number, work: Work<T>, priority: Priority = 'ordinary'): Promise<T> {
    return this.#at(priority, () => this.#open(WRITE, (open) => work(tenantTx(open, tenantId))));
  }

  /** Calls that only read, in one round trip. */
  lookUp<T>(tenantId: number, work: CallWork<T>, priority: Priority): Promise<T> {
    return this.#lookUps[priority].run(tenantId, work);
  }

  /** Calls that write, and are committed in the same round trip. */
  callAndCommit<T>(tenantId: number, work: CallWork<T>): Promise<T> {
    return this.#commits.run(tenantId, work);
  }

  /**
   * A bare transaction as the owner. A `patient` one, for migrations and bulk copies, waits for its
   * statements however long they take.
   */
  transaction<T>(
    opening: string,
    work: (send: Send) => Promise<T>,
    { patient = false } = {},
  ): Promise<T> {
    return this.#open(
      opening,
      (pipeline) => work((text, values) => pipeline.send(text, values)),
      patient,
    );
  }

  close(): Promise<void> {
    return this.pool.end();
  }

  #at<T>(priority: Priority, work: () => Promise<T>): Promise<T> {
    return priority === 'urgent' ? work() : this.#gate.run(work);
  }

  async #sendAlone(...statement: Parameters<Send>): ReturnType<Send> {
    const result = await sendOn(this.pool)(...statement);
    this.health.answered();
    return result;
  }

  async #open<T>(
    opening: string,
    work: (pipeline: Pipeline) => Promise<T>,
    patient = false,
  ): Promise<T> {
    const waited = this.#metrics.poolWaitSeconds.startTimer();
    const client = await this.pool.connect().catch(rethrow).finally(waited);
    const pipeline = new Pipeline(this, client, opening, patient);
    let broken = false;
    try {
      const result = await work(pipeline);
      await pipeline.commit();
      this.health.answered();
      return result;
    } catch (error) {
      broken = !(await pipeline.rollback());
      throw error;
    } finally {
      client.release(broken);
    }
  }
}
