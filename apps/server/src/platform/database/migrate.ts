import type { Send } from './builder.ts';
import type { Cluster } from './cluster.ts';

/** Once released, a migration never changes, and the release before must still run after it. */
export interface Migration {
  name: string;
  sql: string;
}

/**
 * Applies what is missing, all or nothing, and returns its names. The lock belongs to the
 * transaction, so it holds through PgBouncer when several nodes start at once.
 */
export function applyMigrations(cluster: Cluster, migrations: Migration[]): Promise<string[]> {
  async function applyMissing(send: Send): Promise<string[]> {
    // Locks with a single key are those of tenants.
    await send(`select pg_advisory_xact_lock(hashtext('rookery.migrations'), 0)`);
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
    return missing.map(({ name }) => name);
  }
  return cluster.transaction('begin', applyMissing, { patient: true });
}
