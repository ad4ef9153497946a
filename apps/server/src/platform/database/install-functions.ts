import type { Send } from './builder.ts';
import type { Cluster } from './cluster.ts';

/** How many versions stay installed, counting from the one that was started last. */
const KEPT_VERSIONS = 20;

async function dropOldVersions(send: Send): Promise<void> {
  const { rows } = await send(
    `delete from function_schemas where name in (
       select name from function_schemas order by started_at desc offset $1)
     returning name`,
    [KEPT_VERSIONS],
  );
  for (const { name } of rows) await send(`drop schema if exists ${name} cascade`);
}

/** Call after the migrations. Several nodes may do so at once. */
export function installFunctions(cluster: Cluster): Promise<void> {
  const { schema, sql } = cluster.functions;
  return cluster.transaction('begin', async (send) => {
    await send(`select pg_advisory_xact_lock(hashtext('rookery.functions'), 0)`);
    const known = await send('select from pg_namespace where nspname = $1', [schema]);
    if (known.rowCount === 0) {
      await send(`create schema ${schema}; grant usage on schema ${schema} to rookery_tenant`);
      await send(sql);
    }
    await send(
      `insert into function_schemas (name) values ($1)
       on conflict (name) do update set started_at = now()`,
      [schema],
    );
    await dropOldVersions(send);
  });
}
