import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import type { Logger } from 'pino';
import type { Send } from './builder.ts';
import type { Cluster } from './cluster.ts';
import { buildIndexes, createIndex, type Index } from './migrate-indexes.ts';

/** Once released, a migration never changes, and the release before must still run after it. */
export interface Migration {
  name: string;
  /** It runs in a transaction, so it must not rewrite, scan or index a table that already exists. */
  sql: string;
  /** Indexes on tables that already exist. They are built after the transaction, beside writes. */
  indexes?: Index[];
}

/** Every query of a table queues behind a migration that waits for it, so the wait is short. */
const LOCK_TIMEOUT_MS = 200;
const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 5000;
const ATTEMPTS_PER_WARNING = 12;
const LOCK_NOT_AVAILABLE = '55P03';

/** The lock belongs to the transaction, so it holds through PgBouncer when nodes start at once. */
async function applyMissing(send: Send, migrations: Migration[]): Promise<string[]> {
  // Locks with a single key are those of tenants.
  await send(`select pg_advisory_xact_lock(hashtext('rookery.migrations'), 0)`);
  await send(`set local lock_timeout = ${LOCK_TIMEOUT_MS}`);
  await send(`create table if not exists migrations (
    name text primary key,
    applied_at timestamptz not null default now()
  )`);
  const { rows } = await send('select name from migrations');
  const missing = migrations.filter(({ name }) => !rows.some((row) => row.name === name));
  for (const { name, sql } of missing) {
    await send(sql);
    await send('insert into migrations (name) values ($1)', [name]);
  }
  // A new database has no writes to hold up, and a plain build needs no second connection.
  for (const index of rows.length === 0 ? missing.flatMap(({ indexes = [] }) => indexes) : []) {
    await send(createIndex(index, ''));
  }
  return missing.map(({ name }) => name);
}

function isLockTimeout(error: unknown): boolean {
  const cause = error instanceof Error && error.cause;
  return cause instanceof pg.DatabaseError && cause.code === LOCK_NOT_AVAILABLE;
}

async function applyWhenTablesAreFree(
  cluster: Cluster,
  migrations: Migration[],
  log: Logger,
): Promise<string[]> {
  // The idle timeout frees the tables if this node freezes while it holds them.
  const opening = `begin; set local idle_in_transaction_session_timeout = '30s'`;
  for (let attempt = 0; ; attempt++) {
    try {
      return await cluster.transaction(opening, (send) => applyMissing(send, migrations), {
        patient: true,
      });
    } catch (error) {
      if (!isLockTimeout(error)) throw error;
      if (attempt % ATTEMPTS_PER_WARNING === 0) {
        log.warn('a migration is waiting for a long transaction, such as a backup, to end');
      }
      await sleep(Math.min(FIRST_PAUSE_MS * 2 ** attempt, LONGEST_PAUSE_MS));
    }
  }
}

/**
 * Applies what is missing, all or nothing, then builds the missing indexes. It returns the names of
 * the migrations that it applied.
 */
export async function applyMigrations(
  cluster: Cluster,
  migrations: Migration[],
  log: Logger,
): Promise<string[]> {
  const applied = await applyWhenTablesAreFree(cluster, migrations, log);
  const indexes = migrations.flatMap(({ indexes = [] }) => indexes);
  await buildIndexes(cluster, indexes, log);
  return applied;
}
