import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import type { Send } from './builder.ts';
import type { Cluster } from './cluster.ts';
import { createPool, sendOn } from './pool.ts';

export interface Index {
  name: string;
  /** What follows `on` in `create index`, such as `messages (tenant_id, user_id) where pinned`. */
  on: string;
  unique?: boolean;
}

const LOOK_AGAIN_MS = 250;

export function createIndex({ name, on, unique }: Index, how: 'concurrently' | ''): string {
  return `create ${unique ? 'unique ' : ''}index ${how} ${name} on ${on}`;
}

/** A build that was cut short leaves an invalid index, which counts as missing. */
async function missingOf(send: Send, indexes: Index[]): Promise<Index[]> {
  const { rows } = await send(
    `select name from unnest($1::text[]) name
     join pg_index on indexrelid = to_regclass(name) and indisvalid`,
    [indexes.map(({ name }) => name)],
  );
  return indexes.filter(({ name }) => !rows.some((row) => row.name === name));
}

/**
 * A build waits for every older snapshot, and a statement that waits for a lock holds one, so this
 * never waits. Postgres also goes on with the build of a node that has died, which is left to end.
 */
async function takeTurn(send: Send): Promise<boolean> {
  const { rows } = await send(`
    select pg_try_advisory_xact_lock(hashtext('rookery.migrations'), 1) and not exists (
      select from pg_stat_progress_create_index
      where datname = current_database() and command = 'CREATE INDEX CONCURRENTLY'
    ) as taken`);
  return rows[0]?.taken === true;
}

/** A concurrent build cannot run in a transaction, so it gets a connection of its own. */
async function buildMissing(cluster: Cluster, indexes: Index[], log: Logger): Promise<void> {
  const pool = createPool(cluster.address, 1, log);
  const send = sendOn(pool, true);
  try {
    for (const index of await missingOf(send, indexes)) {
      log.info({ index: index.name }, 'building an index');
      await send(`drop index concurrently if exists ${index.name}`);
      await send(createIndex(index, 'concurrently'));
    }
  } finally {
    await pool.end();
  }
}

/**
 * Resolves once every index is valid, whichever node built it. PgBouncer keeps no session locks, so
 * the builder holds its turn in a transaction that stays open beside the build.
 */
export async function buildIndexes(cluster: Cluster, indexes: Index[], log: Logger): Promise<void> {
  const opening =
    'begin isolation level read committed; set local idle_in_transaction_session_timeout = 0';
  while ((await missingOf(sendOn(cluster.pool), indexes)).length > 0) {
    const built = await cluster.transaction(opening, async (send) => {
      if (!(await takeTurn(send))) return false;
      await buildMissing(cluster, indexes, log);
      return true;
    });
    if (built) return;
    await sleep(LOOK_AGAIN_MS);
  }
}
