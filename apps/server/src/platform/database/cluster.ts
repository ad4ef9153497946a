import type { Pool } from 'pg';
import type { Logger } from 'pino';
import type { Metrics } from '../metrics.ts';
import type { Address } from './addresses.ts';
import { queryBuilder, type Send } from './builder.ts';
import { type Call, Calls } from './calls.ts';
import { DatabaseHealth } from './health.ts';
import { Pipeline } from './pipeline.ts';
import { createPool, rethrow, STATEMENT_TIMEOUT_MS, sendOn } from './pool.ts';
import { type BriefWork, Sharing } from './sharing.ts';
import { type OwnerDb, type Tx, tenantTx } from './tx.ts';

// The idle timeout frees a tenant's lock when the node that holds it freezes.
const TIMEOUTS = `set local idle_in_transaction_session_timeout = '5s'; set local statement_timeout = ${STATEMENT_TIMEOUT_MS}`;
const READ = `begin isolation level repeatable read read only; ${TIMEOUTS}`;
const WRITE = `begin; ${TIMEOUTS}`;
const WAITERS_PER_CONNECTION = 50;

interface Fittings {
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
  readonly #lookUps = new Sharing<Calls>((work) => this.#inOneStatement(work), { seats: 32 });
  /** With more seats, many tenants move in step, and the node and Postgres wait for each other. */
  readonly #briefWrites = new Sharing<Pipeline>((work) => this.#open(WRITE, work), { seats: 16 });

  constructor(name: string, address: Address, { poolSize, log, metrics }: Fittings) {
    this.name = name;
    this.address = address;
    this.#metrics = metrics;
    this.pool = createPool(address, poolSize, log);
    this.health = new DatabaseHealth(this.pool);
    this.owner = queryBuilder(sendOn(this.pool));
  }

  get inService(): boolean {
    return this.health.seemsUp && !this.unprepared;
  }

  /** More work is waiting for a connection than can be done in good time. */
  get isJammed(): boolean {
    const waiting =
      this.pool.waitingCount + this.#lookUps.waitingCount + this.#briefWrites.waitingCount;
    return waiting >= this.pool.options.max * WAITERS_PER_CONNECTION;
  }

  read<T>(tenantId: number, work: (tx: Tx) => Promise<T>): Promise<T> {
    return this.#open(READ, (pipeline) => work(tenantTx(pipeline, tenantId)));
  }

  transact<T>(tenantId: number, work: (tx: Tx) => Promise<T>): Promise<T> {
    return this.#open(WRITE, (pipeline) => work(tenantTx(pipeline, tenantId)));
  }

  /** `work` must make all its calls at once, before it awaits anything, and must not throw. */
  lookUp<T>(tenantId: number, work: (call: Call) => Promise<T>): Promise<T> {
    return this.#lookUps.run((calls) => work((name, given) => calls.add(tenantId, name, given)));
  }

  transactBriefly<T>(tenantId: number, work: BriefWork<Tx, T>): Promise<T> {
    return this.#briefWrites.run((pipeline, shared) => work(tenantTx(pipeline, tenantId), shared));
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

  async #inOneStatement<T>(work: (calls: Calls) => Promise<T>): Promise<T> {
    const calls = new Calls();
    const working = work(calls);
    calls.sendAll(sendOn(this.pool));
    const result = await working;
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
    const pipeline = new Pipeline(this.name, client, opening, patient);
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
