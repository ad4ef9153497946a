import { rowsOf } from '../support/deployment.ts';
import { readMigrations } from '../support/surface.ts';

const OF_THE_QUEUE = ['pgboss.queue', 'pgboss.job', 'pgboss.schedule'];
const LIST_OF_MIGRATIONS =
  'create table migrations (name text primary key, applied_at timestamptz not null default now())';

/** The bundled Postgres has no pg_dump, so this takes the release's own statements and every row. */
export async function dumpDatabase(release, query) {
  const { readCatalogue } = await release.load('@rookery/server');
  const { getConstructionPlans } = await release.load('pg-boss', 'apps/server');
  const { shared, ofTenants } = await readCatalogue(query);
  const names = [...shared, ...ofTenants].map(({ name }) => name);

  const tables = {};
  await query('begin isolation level repeatable read');
  for (const name of ['migrations', 'tenants', 'placements', ...names, ...OF_THE_QUEUE]) {
    tables[name] = await rowsOf(query, name);
  }
  const { rows } = await query('select last_value from tenant_ids');
  await query('commit');
  const empty = Object.keys(tables).filter((name) => tables[name].length === 0);
  if (empty.length > 0) throw new Error(`Make club.ts fill these tables too: ${empty.join(', ')}`);

  const migrations = await readMigrations(release);
  const indexes = migrations
    .flatMap(({ indexes = [] }) => indexes)
    .map(({ name, on, unique }) => `create ${unique ? 'unique ' : ''}index ${name} on ${on}`);
  return {
    schema: [
      LIST_OF_MIGRATIONS,
      ...migrations.map(({ sql }) => sql),
      ...indexes,
      getConstructionPlans('pgboss'),
    ],
    tables,
    lastTenantId: rows[0].last_value,
  };
}
