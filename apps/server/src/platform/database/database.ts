import type { Kysely } from 'kysely';
import type { Pool, PoolClient, QueryResult } from 'pg';
import type { Logger } from 'pino';
import type { Config } from '../config.ts';
import type { Metrics } from '../metrics.ts';
import { queryBuilder, type Send } from './builder.ts';
import { DatabaseHealth } from './health.ts';
import { classify, createPool, STATEMENT_TIMEOUT_MS } from './pool.ts';
import type { SharedTables, Tables } from './tables.ts';
import { tenantFilter } from './tenant-filter.ts';

export type Db = Kysely<Tables>;
export type OwnerDb = Kysely<Tables & SharedTables>;

/** A transaction that sees one tenant. Queries that start together share a round trip. */
export interface Tx {
  tenantId: number;
  db: Db;
  /** Steps outside the tenant's walls, for platform and the host feature. Run nothing beside it. */
  asOwner<T>(work: (db: OwnerDb) => Promise<T>): Promise<T>;
}

const TENANT_ROLE = 'set local role rookery_tenant';
// The idle timeout frees a tenant's lock when the node that holds it freezes.
const TIMEOUTS = `set local idle_in_transaction_session_timeout = '5s'; set local statement_timeout = ${STATEMENT_TIMEOUT_MS}`;
/** The longest that a timer can run: 24 days. */
const NO_TIMEOUT = 2 ** 31 - 1;

function rethrow(error: unknown): never {
  throw classify(error);
}

function sendOn(client: Pool | PoolClient, patient = false): Send {
  return (text, values = []) => {
    const query = { text, values: [...values], query_timeout: patient ? NO_TIMEOUT : undefined };
    return client.query(query).catch(rethrow);
  };
}

export class Database {
  /** Bypasses row security, so it is for platform and the host feature only. */
  readonly owner: OwnerDb;
  readonly pool: Pool;
  readonly health: DatabaseHealth;
  readonly #metrics: Metrics;

  constructor(config: Config, log: Logger, metrics: Metrics) {
    this.#metrics = metrics;
    this.pool = createPool(config, log);
    this.health = new DatabaseHealth(this.pool);
    this.owner = queryBuilder(sendOn(this.pool));
  }

  /** Reads from one consistent snapshot. */
  read<T>(tenantId: number, work: (tx: Tx) => Promise<T>): Promise<T> {
    return this.#inTenant(tenantId, 'begin isolation level repeatable read read only', work);
  }

  /** Writes outside the tenant's lock and log. What a client can see goes through `ChangeLog`. */
  transact<T>(tenantId: number, work: (tx: Tx) => Promise<T>): Promise<T> {
    return this.#inTenant(tenantId, 'begin', work);
  }

  /** Every setting is local to the transaction, since PgBouncer lends the session on after it. */
  #inTenant<T>(tenantId: number, begin: string, work: (tx: Tx) => Promise<T>): Promise<T> {
    if (!Number.isSafeInteger(tenantId)) throw new TypeError(`${tenantId} is no tenant id`);
    const opening = `${begin}; set local rookery.tenant_id = ${tenantId}; ${TENANT_ROLE}; ${TIMEOUTS}`;
    return this.transaction(opening, (send) =>
      work({
        tenantId,
        db: queryBuilder(send, tenantFilter(tenantId)),
        async asOwner(ownerWork) {
          await send('set local role none');
          const result = await ownerWork(queryBuilder(send));
          await send(TENANT_ROLE);
          return result;
        },
      }),
    );
  }

  /**
   * A bare transaction as the owner. The opening travels with the first query. A `patient` one, for
   * migrations and bulk copies, waits for its statements however long they take.
   */
  async transaction<T>(
    opening: string,
    work: (send: Send) => Promise<T>,
    { patient = false } = {},
  ): Promise<T> {
    const waited = this.#metrics.poolWaitSeconds.startTimer();
    const client = await this.pool.connect().catch(rethrow).finally(waited);
    const send = sendOn(client, patient);
    let open = true;
    const end = (command: string): Promise<QueryResult> => {
      open = false;
      return send(command);
    };
    const whileOpen: Send = (text, values) =>
      open ? send(text, values) : Promise.reject(new Error('The transaction has ended'));

    let broken = false;
    try {
      const [, result] = await Promise.all([send(opening), (async () => work(whileOpen))()]);
      const { command } = await end('commit');
      if (command !== 'COMMIT') throw new Error('A statement failed, so nothing was committed');
      this.health.answered();
      return result;
    } catch (error) {
      broken = await end('rollback').then(
        () => false,
        () => true,
      );
      throw error;
    } finally {
      client.release(broken);
    }
  }

  close(): Promise<void> {
    return this.pool.end();
  }
}
