import type { ApiError } from '@rookery/protocol';
import pg from 'pg';
import type { Logger } from 'pino';
import { refusal } from '../wording.ts';
import type { Address } from './addresses.ts';
import type { Send } from './builder.ts';

const INT8 = 20;
const INT8_ARRAY = 1016;
const DATE = 1082;
const TIMESTAMP = 1114;

export const STATEMENT_TIMEOUT_MS = 10_000;

export function createPool(address: Address, size: number, log: Logger): pg.Pool {
  const types = new pg.TypeOverrides();
  types.setTypeParser(INT8, Number);
  types.setTypeParser(INT8_ARRAY, (text) => JSON.parse(`[${text.slice(1, -1)}]`));
  // Local dates and times stay text, so that the node's own time zone never touches them.
  types.setTypeParser(DATE, String);
  types.setTypeParser(TIMESTAMP, (text) => text.replace(' ', 'T'));

  const pool = new pg.Pool({
    ...address,
    max: size,
    connectionTimeoutMillis: 5000,
    // A frozen database cannot apply its own timeout, so the node also keeps one, a little longer.
    query_timeout: STATEMENT_TIMEOUT_MS + 2000,
    idleTimeoutMillis: 60_000,
    keepAlive: true,
    pipeline: true,
    types,
  });
  // Without these listeners a dropped connection, idle or in use, would end the process.
  pool.on(
    'error',
    (err) => pool.ending || log.warn({ err }, 'an idle database connection was lost'),
  );
  pool.on('connect', (client) => client.on('error', () => {}));
  return pool;
}

/** Connection, resource and operator errors, timeouts, and conflicts that a retry resolves. */
const PASSING = /^(08|40|53|57|25P03|55P03)/;

export function unavailable(): ApiError {
  return refusal('database.unavailable').retryingAfter(1);
}

/** Turns the loss of the database into a 503, and leaves faults in our own SQL as they are. */
export function classify(error: unknown): unknown {
  if (error instanceof pg.DatabaseError && !PASSING.test(error.code ?? '')) return error;
  return Object.assign(unavailable(), { cause: error });
}

export function violates(error: unknown, constraint: string): boolean {
  return error instanceof pg.DatabaseError && error.constraint === constraint;
}

/** The longest that a timer can run: 24 days. */
const NO_TIMEOUT = 2 ** 31 - 1;

export function rethrow(error: unknown): never {
  throw classify(error);
}

export function sendOn(client: pg.Pool | pg.PoolClient, patient = false): Send {
  return (text, values = []) => {
    const query = { text, values: [...values], query_timeout: patient ? NO_TIMEOUT : undefined };
    return client.query(query).catch(rethrow);
  };
}
